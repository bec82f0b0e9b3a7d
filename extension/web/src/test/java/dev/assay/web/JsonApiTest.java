package dev.assay.web;

import static dev.assay.web.JsonApiOption.EXTENSIONS;
import static dev.assay.web.JsonApiOption.NEW_RESOURCE;
import static dev.assay.web.JsonApiOption.SPARSE_FIELDSETS;
import static dev.assay.web.WebAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonApiTest {

  /** To keep rows short, ' is a double quote, and A1, B1 and B2 are a type and an id. */
  private static JsonAssert document(String text) {
    return assertThatJson(
        text.replaceAll("\\b([AB])([12])\\b", "'type':'$1','id':'$2'").replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'data':null}
          {'data':[]}
          {'meta':{'a b':1,'é':2,'a-b_c':{'any.thing':1}}}
          {'errors':[]}
          {'data':{A1,'attributes':{'nested':{'links':1,'id':2}},'links':{'self':'/a/1'}}}
          {'data':{A1,'@id':1,'attributes':{'@type':'x'},'relationships':{'@r':1}},'@context':1}
          {'data':[],'links':{'next':'?page[n]=2','prev':null,'describedby':'/schema'}}
          {'meta':{},'links':{'self':{'href':'/','rel':'self','hreflang':['de','en-GB'],'meta':{}}}}
          {'data':[{A1},{A1}]}
          {'meta':{},'links':{'self':{'href':'/zo%C3%AB','type':'application/vnd.api+json; ext=x'}}}
          {'data':[{A1}],'included':[{A1,'attributes':{}}]}
          {'data':{A1,'relationships':{'r':{'data':null},'s':{'meta':{}},'t':{'links':{'self':'/'}}}}}
          {'data':{A1,'relationships':{'r':{'data':[],'links':{'next':'/2'}}}}}
          {'data':{A1,'relationships':{'r':{'data':{B1}}}},'included':[{B2},{B1,'relationships':{'r':{'data':[{B2},{A1}]}}}]}
          {'jsonapi':{'version':'1.1','ext':['https://example.com/x'],'profile':[]},'x:results':[]}
          {'errors':[{'status':'422','source':{'pointer':'/data/a~1b'},'links':{'type':'/t'}},{'id':1}]}
          """)
  void accepts(String text) {
    document(text).isJsonApiDocument();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [] | $: a document must be an object (Top Level)
          {'@a':1} | $: a document must contain at least one of data, errors, meta
          {'data':null,'errors':[]} | $: data and errors must not coexist
          {'meta':{},'included':[]} | $.included: included needs data
          {'meta':{},'status':1} | $.status: a document may only contain
          {'meta':{},'x:y':1} | $.x:y: an extension member needs an applied extension
          {'data':'a'} | $.data: data must be an object, an array or null
          {'data':[null]} | $.data[0]: a resource must be an object
          {'data':{'id':'1'}} | $.data: a resource must contain type
          {'data':{'type':'a','lid':'1'}} | $.data: a resource must contain id
          {'data':{'type':'a','id':1}} | $.data.id: id must be a string (Identification)
          {'data':{A1,'lid':1}} | $.data.lid: lid must be a string
          {'data':{'type':'','id':'1'}} | $.data.type: a type must be letters
          {'data':{A1,'name':'x'}} | $.data.name: a resource may only contain
          {'data':{A1,'attributes':[]}} | $.data.attributes: attributes must be an object
          {'data':{A1,'attributes':{'id':1}}} | $.data.attributes.id: a field must not be named id
          {'data':{A1,'attributes':{'_a':1}}} | $.data.attributes._a: a member name must be
          {'data':{A1,'attributes':{'a-':1}}} | $.data.attributes.a-: a member name must be
          {'meta':{'a.b':1}} | $.meta['a.b']: a member name must be
          {'meta':{'a@b':1}} | $.meta.a@b: a member name must be
          {'meta':null} | $.meta: meta must be an object
          {'data':{A1,'attributes':{'r':1},'relationships':{'r':{'data':null}}}} | $.data.relationships.r: an attribute and a relationship must not share
          {'data':{A1,'relationships':{'type':{'data':null}}}} | $.data.relationships.type: a field must not be named type
          {'data':{A1,'relationships':{'r':[]}}} | $.data.relationships.r: a relationship must be an object
          {'data':{A1,'relationships':{'r':{}}}} | $.data.relationships.r: a relationship must contain at least one
          {'data':{A1,'relationships':{'r':{'links':{}}}}} | $.data.relationships.r.links: a relationship's links must contain at least one
          {'data':{A1,'relationships':{'r':{'data':1}}}} | $.data.relationships.r.data: linkage must be
          {'data':{A1,'relationships':{'r':{'data':{B1},'links':{'next':'/'}}}}} | $.data.relationships.r.links.next: this links object may only contain self, related (
          {'data':{A1,'relationships':{'r':{'data':[{B1,'links':{}}]}}}} | $.data.relationships.r.data[0].links: a resource identifier may only contain
          {'data':[{A1,'attributes':{}},{A1}]} | $.data[1]: a resource must appear only once, and this one is also at $.data[0]
          {'data':{A1,'attributes':{}},'included':[{A1}]} | $.included[0]: a resource must appear only once
          {'data':{A1},'included':{}} | $.included: included must be an array
          {'data':{A1},'included':[{B1,'relationships':{'r':{'data':{B1}}}}]} | $.included[0]: an included resource must be linked from the primary data
          {'meta':{},'links':{'home':'/'}} | $.links.home: this links object may only contain
          {'meta':{},'links':{'self':'a b'}} | $.links.self: a link must be a URI reference
          {'meta':{},'links':{'self':['/']}} | $.links.self: a link must be a URI reference
          {'meta':{},'links':{'self':{}}} | $.links.self: a link object must contain href
          {'meta':{},'links':{'self':{'href':'/','rel':'a b'}}} | $.links.self.rel: rel must be a link relation type
          {'meta':{},'links':{'self':{'href':'/','hreflang':'en_GB'}}} | $.links.self.hreflang: hreflang must hold language tags
          {'meta':{},'links':{'self':{'href':'/','describedby':1}}} | $.links.self.describedby: a link must be
          {'meta':{},'jsonapi':{'version':1.1}} | $.jsonapi.version: version must be a string
          {'meta':{},'jsonapi':{'profile':['x']}} | $.jsonapi.profile[0]: profile must hold URIs
          {'meta':{},'links':{'self':'/zoë'}} | $.links.self: a link must be a URI reference
          {'meta':{},'links':{'self':{'href':'/','type':'json'}}} | $.links.self.type: type must be a media type
          {'data':{A1,'lid':'x','relationships':{'r':{'data':{A1,'lid':'y'}}}}} | $.data.relationships.r.data.lid: a resource must have the same lid
          {'errors':{}} | $.errors: errors must be an array
          {'errors':[{}]} | $.errors[0]: an error must contain at least one
          {'errors':[{'status':404}]} | $.errors[0].status: status must be an HTTP status code in a string
          {'errors':[{'code':7}]} | $.errors[0].code: code must be a string
          {'errors':[{'id':'1','message':'x'}]} | $.errors[0].message: an error may only contain
          {'errors':[{'source':{'pointer':'data/id'}}]} | $.errors[0].source.pointer: pointer must be a JSON Pointer
          """)
  void namesTheOneBrokenRuleAndItsPlace(String text, String fault) {
    assertThat(catchThrowable(document(text)::isJsonApiDocument).getMessage())
        .startsWith("Expecting a JSON:API 1.1 document, but:\n  " + fault)
        .hasLineCount(2);
  }

  @Test
  void reportsAllFaultsAtOnce() {
    assertThatThrownBy(document("{'data':[{'id':7}]}")::isJsonApiResource)
        .hasMessage(
            """
            Expecting a JSON:API 1.1 document with a single resource, but:
              $.data: data must be one object (Top Level)
              $.data[0]: a resource must contain type (Resource Objects)
              $.data[0].id: id must be a string (Identification)
            """
                .strip());
  }

  @Test
  void eachKindDemandsItsData() {
    assertThatThrownBy(document("{'data':null}")::isJsonApiResource).hasMessageContaining("$.data");
    assertThatThrownBy(document("{'meta':{}}")::isJsonApiResourceArray)
        .hasMessageContaining("data must be an array");
    assertThatThrownBy(document("{'data':{A1,'attributes':{}}}")::isJsonApiResourceIdentifier)
        .hasMessageContaining("$.data.attributes: a resource identifier may only contain");
    assertThatThrownBy(document("{'errors':[]}")::isJsonApiError)
        .hasMessageContaining("errors must hold an error");
  }

  @Test
  void anOptionLiftsOnlyItsOwnRule() {
    JsonAssert created =
        document(
            "{'data':{'type':'a','lid':'x','relationships':{'r':{'data':{'type':'a','lid':'x'}}}}}");
    JsonAssert sparse = document("{'data':{A1},'included':[{B1}]}");
    JsonAssert extended = document("{'atomic:results':[]}");
    created.isJsonApiResource(NEW_RESOURCE);
    sparse.isJsonApiResource(SPARSE_FIELDSETS);
    extended.isJsonApiDocument(EXTENSIONS);
    assertThatThrownBy(() -> created.isJsonApiResource(SPARSE_FIELDSETS, EXTENSIONS))
        .hasMessageContaining("must contain id");
    assertThatThrownBy(() -> sparse.isJsonApiResource(NEW_RESOURCE, EXTENSIONS))
        .hasMessageContaining("must be linked");
    assertThatThrownBy(() -> extended.isJsonApiDocument(NEW_RESOURCE, SPARSE_FIELDSETS))
        .hasMessageContaining("applied extension");
    assertThatThrownBy(
            () -> document("{'data':{'type':'a'}}").isJsonApiResourceIdentifier(NEW_RESOURCE))
        .hasMessageContaining("must contain id");
  }

  @Test
  void whatIsSaidToBeResourcesMayNotRepeat() {
    assertThatThrownBy(document("{'data':[{A1},{A1}]}")::isJsonApiResourceArray)
        .hasMessageContaining("$.data[1]: a resource must appear only once");
    assertThatThrownBy(document("{'data':{A1},'included':[{A1}]}")::isJsonApiResource)
        .hasMessageContaining("$.included[0]: a resource must appear only once");
  }

  @Test
  void aLocalIdLeadsToAResource() {
    JsonAssert dangling =
        document("{'data':{'type':'a','relationships':{'r':{'data':{'type':'a','lid':'x'}}}}}");
    assertThatThrownBy(() -> dangling.isJsonApiResource(NEW_RESOURCE))
        .hasMessageContaining("data.lid: a lid must identify a resource in the document");
    dangling.isJsonApiResource(NEW_RESOURCE, EXTENSIONS);
  }
}
