package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;

/** A kind of JSON value. Where an assertion takes a value, it also takes one of these. */
public enum JsonType {
  OBJECT,
  ARRAY,
  STRING,
  NUMBER,
  /** A number without a fraction, so {@code 2.0} is one. */
  INTEGER,
  BOOLEAN,
  NULL,
  /** Any value, {@code null} included. */
  ANY;

  boolean includes(JsonNode node) {
    return switch (this) {
      case OBJECT -> node.isObject();
      case ARRAY -> node.isArray();
      case STRING -> node.isTextual();
      case NUMBER -> node.isNumber();
      case INTEGER -> node.isNumber() && node.canConvertToExactIntegral();
      case BOOLEAN -> node.isBoolean();
      case NULL -> node.isNull();
      case ANY -> true;
    };
  }

  String label() {
    return switch (this) {
      case OBJECT -> "an object";
      case ARRAY -> "an array";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case INTEGER -> "an integer";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
      case ANY -> "any value";
    };
  }
}
