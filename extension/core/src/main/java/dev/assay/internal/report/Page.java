package dev.assay.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The HTML page: fixed markup, style and script around the report as JSON. Users' text is only ever
 * in that JSON, and the script shows it through text nodes.
 */
final class Page {

  private static final String SIGNATURE = "<meta name=\"generator\" content=\"Assay\">";

  private Page() {}

  /**
   * Renders the page.
   *
   * @param runNames what to call each run where several are merged
   */
  static byte[] render(Report report, Map<String, String> runNames) throws IOException {
    byte[] data = data(report, runNames);
    byte[] markup = resource("page.html");
    String text = new String(markup, StandardCharsets.ISO_8859_1);
    ByteArrayOutputStream page = new ByteArrayOutputStream(data.length + 48 * 1024);
    // Each comment of the form /*name*/ in the markup stands for the data or for a resource.
    int copied = 0;
    for (int open = text.indexOf("/*"); open >= 0; open = text.indexOf("/*", copied)) {
      int close = text.indexOf("*/", open);
      String name = text.substring(open + 2, close);
      page.write(markup, copied, open - copied);
      page.write(name.equals("data") ? data : resource(name));
      copied = close + 2;
    }
    page.write(markup, copied, markup.length - copied);
    return page.toByteArray();
  }

  /** Whether writing a page there would destroy something that Assay did not write. */
  static boolean isForeign(Path file) throws IOException {
    if (file.toFile().length() == 0 || !file.toFile().isFile()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return !new String(in.readNBytes(512), StandardCharsets.ISO_8859_1).contains(SIGNATURE);
    }
  }

  private static byte[] data(Report report, Map<String, String> runNames) {
    JsonWriter json = new JsonWriter();
    json.open('{');
    json.name("started").value(report.started);
    json.name("finished").value(report.finished);
    json.name("jvms").value(report.jvms);
    PartWriter.checks(json, report.checks);
    json.name("warnings").value(List.copyOf(report.warnings));
    PartWriter.lateChecks(json, report.lateChecks);
    json.name("origins").open('[');
    for (Part origin : report.origins) {
      json.open('{');
      json.name("run").value(runNames.getOrDefault(origin.run(), ""));
      json.name("directory").value(origin.directory());
      json.name("shard").value(origin.shard());
      json.close('}');
    }
    json.close(']');
    json.name("tests").open('[');
    for (Report.Entry entry : report.entries) {
      entry(json, entry);
    }
    json.close(']');
    json.close('}');
    return json.toBytes();
  }

  private static void entry(JsonWriter json, Report.Entry entry) {
    json.newLine();
    json.open('{');
    PartWriter.members(json, entry.last);
    if (entry.origin > 0) {
      json.name("origin").value(entry.origin);
    }
    if (!entry.earlier.isEmpty()) {
      json.name("earlier").open('[');
      for (TestResult attempt : entry.earlier) {
        json.open('{');
        PartWriter.members(json, attempt);
        json.close('}');
      }
      json.close(']');
    }
    json.close('}');
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("Assay's jar lacks " + name);
      }
      return in.readAllBytes();
    }
  }
}
