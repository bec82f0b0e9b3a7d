package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.ledger.Traced;
import java.util.List;

/** Writes the JSON that docs/report.md describes. Members that are empty or zero are left out. */
final class PartWriter {

  static final String FORMAT = "assay-report";
  static final int VERSION = 1;

  private PartWriter() {}

  static byte[] write(Part part) {
    JsonWriter json = new JsonWriter();
    json.open('{');
    json.name("format").value(FORMAT);
    json.name("version").value(VERSION);
    json.name("run").value(part.run());
    json.name("jvm").value(part.jvm());
    text(json, "directory", part.directory());
    text(json, "shard", part.shard());
    json.name("started").value(part.started());
    json.name("finished").value(part.finished());
    texts(json, "warnings", part.warnings());
    lateChecks(json, part.lateChecks());
    json.name("tests").open('[');
    for (TestResult result : part.results()) {
      json.newLine();
      json.open('{');
      json.name("id").value(result.id());
      members(json, result);
      json.close('}');
    }
    json.close(']');
    json.close('}');
    return json.toBytes();
  }

  /** Writes all of a result but its id, which the page has no use for. */
  static void members(JsonWriter json, TestResult result) {
    text(json, "class", result.className());
    texts(json, "path", result.path());
    json.name("name").value(result.name());
    if (result.container()) {
      json.name("container").value(true);
    }
    json.name("status").value(result.status().word);
    number(json, "millis", result.millis());
    text(json, "detail", result.detail());
    Outcome outcome = result.outcome();
    checks(json, outcome.counts());
    sections(json, outcome.sections());
    failures(json, outcome.failures());
    todos(json, outcome.todos());
  }

  static void lateChecks(JsonWriter json, List<Part.LateCheck> lateChecks) {
    if (lateChecks.isEmpty()) {
      return;
    }
    json.name("lateChecks").open('[');
    for (Part.LateCheck late : lateChecks) {
      json.open('{');
      text(json, "test", late.test());
      text(json, "place", late.place());
      json.close('}');
    }
    json.close(']');
  }

  static void checks(JsonWriter json, Counts counts) {
    if (counts.total() == 0) {
      return;
    }
    json.name("checks").open('{');
    number(json, "passed", counts.passed());
    number(json, "failed", counts.failed());
    number(json, "todo", counts.todo());
    number(json, "skipped", counts.skipped());
    json.close('}');
  }

  private static void sections(JsonWriter json, List<Outcome.Section> sections) {
    if (sections.isEmpty()) {
      return;
    }
    json.name("sections").open('[');
    for (Outcome.Section section : sections) {
      json.open('{');
      texts(json, "path", section.path());
      checks(json, section.counts());
      json.close('}');
    }
    json.close(']');
  }

  private static void failures(JsonWriter json, List<Outcome.Failed> failures) {
    if (failures.isEmpty()) {
      return;
    }
    json.name("failures").open('[');
    for (Outcome.Failed failure : failures) {
      json.open('{');
      texts(json, "section", failure.section());
      text(json, "place", failure.place());
      text(json, "text", failure.text());
      deliveries(json, failure.deliveries());
      json.close('}');
    }
    json.close(']');
  }

  private static void deliveries(JsonWriter json, List<Traced.Delivery> deliveries) {
    if (deliveries.isEmpty()) {
      return;
    }
    json.name("deliveries").open('[');
    for (Traced.Delivery delivery : deliveries) {
      json.open('{');
      number(json, "number", delivery.number());
      text(json, "from", delivery.from());
      text(json, "to", delivery.to());
      text(json, "message", delivery.message());
      if (delivery.marked()) {
        json.name("marked").value(true);
      }
      json.close('}');
    }
    json.close(']');
  }

  private static void todos(JsonWriter json, List<Outcome.OpenTodo> todos) {
    if (todos.isEmpty()) {
      return;
    }
    json.name("todos").open('[');
    for (Outcome.OpenTodo todo : todos) {
      json.open('{');
      texts(json, "section", todo.section());
      text(json, "place", todo.place());
      text(json, "reason", todo.reason());
      json.close('}');
    }
    json.close(']');
  }

  private static void text(JsonWriter json, String name, String text) {
    if (!text.isEmpty()) {
      json.name(name).value(text);
    }
  }

  private static void texts(JsonWriter json, String name, List<String> texts) {
    if (!texts.isEmpty()) {
      json.name(name).value(texts);
    }
  }

  private static void number(JsonWriter json, String name, long number) {
    if (number > 0) {
      json.name(name).value(number);
    }
  }
}
