package dev.assay.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The headers and the body of an HTTP request or response. It never changes. */
public abstract sealed class RestMessage permits RestRequest, RestResponse {
  private final HttpHeaders headers;
  private final Body body;

  /** What is known of a body. */
  static final class Body {
    private final byte @Nullable [] bytes;
    private final @Nullable String decoded;
    private final String whyNotKept;

    private Body(byte @Nullable [] bytes, @Nullable String decoded, String whyNotKept) {
      this.whyNotKept = whyNotKept;
      this.bytes = bytes;
      this.decoded = decoded;
    }

    static Body of(byte[] bytes) {
      return new Body(bytes, null, "");
    }

    /** A body that a client has already decoded, so the declared charset no longer applies. */
    static Body of(String decoded) {
      return new Body(decoded.getBytes(UTF_8), decoded, "");
    }

    static Body notKept(String why) {
      return new Body(null, null, why);
    }
  }

  RestMessage(HttpHeaders headers, Body body) {
    this.headers = headers;
    this.body = body;
  }

  /** Returns the headers, whose names ignore case. */
  public HttpHeaders headers() {
    return headers;
  }

  /** Returns a header's value; several lines are joined by a comma and a space. */
  public Optional<String> header(String name) {
    List<String> lines = headers.allValues(name);
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", lines));
  }

  /** Returns a copy of the body. */
  public byte[] body() {
    return bytes().clone();
  }

  /**
   * Returns the body, decoded by its byte-order mark, else its declared charset, else as UTF-8.
   *
   * @throws IllegalStateException if it is not text
   */
  public String text() {
    try {
      return decode();
    } catch (Malformed e) {
      throw new IllegalStateException("The body is not text: " + e.getMessage(), e);
    }
  }

  /**
   * Returns the body as a tree.
   *
   * @throws IllegalStateException if it is not JSON
   */
  public JsonNode json() {
    try {
      return Json.parse(decode());
    } catch (Malformed e) {
      throw new IllegalStateException("The body is not JSON: " + e.getMessage(), e);
    }
  }

  abstract String startLine();

  boolean hasKeptBody() {
    return body.bytes != null;
  }

  byte[] bytes() {
    if (body.bytes == null) {
      throw new IllegalStateException("The body was not kept. " + body.whyNotKept);
    }
    return body.bytes;
  }

  String decode() throws Malformed {
    return body.decoded != null ? body.decoded : Text.decode(bytes(), charset());
  }

  @Nullable Charset charset() throws Malformed {
    Optional<MediaType> type = contentType();
    return type.isPresent() ? type.get().charset() : null;
  }

  Optional<MediaType> contentType() {
    return header("Content-Type").flatMap(MediaType::parse);
  }

  /** Returns the message as failures show it: shortened, and with credentials masked. */
  @Override
  public String toString() {
    return new Transcript(List.of(this)).toString();
  }
}
