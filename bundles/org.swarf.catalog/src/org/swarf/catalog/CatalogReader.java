package org.swarf.catalog;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.swarf.model.Limits;

/**
 * Reads a catalog's JSON. A file has these members, all optional:
 *
 * <ul>
 *   <li>{@code extends}: files to read first. Later words, sets and entries replace earlier ones.
 *   <li>{@code incremental}: how an incremental address is spelt, with {@code *} for the address.
 *   <li>{@code words}: by id. An id is the address, then optionally a dot and the role.
 *   <li>{@code sets}: lists of word ids, used as {@code @name}.
 *   <li>{@code entries}: what the simulation runs. In {@code words}, {@code !} marks a required
 *       one.
 *   <li>{@code pending}: by effect, the titles of what is valid but not simulated. A bar and word
 *       ids may follow a title.
 * </ul>
 */
final class CatalogReader {
  private final JsonObject merged = new JsonObject();
  private String incremental;

  private CatalogReader() {}

  static Map<String, Entry> read(String control) {
    CatalogReader reader = new CatalogReader();
    reader.merge(control);
    Map<String, Entry> entries = new LinkedHashMap<>();
    reader
        .part("entries")
        .asMap()
        .forEach((name, entry) -> entries.put(name, reader.entry(name, entry.getAsJsonObject())));
    return entries;
  }

  private JsonObject part(String name) {
    if (!merged.has(name)) {
      merged.add(name, new JsonObject());
    }
    return merged.getAsJsonObject(name);
  }

  private void merge(String file) {
    JsonObject json = load(file);
    ids(text(json, "extends", "")).forEach(this::merge);
    incremental = text(json, "incremental", incremental);
    for (String name : List.of("words", "sets", "entries")) {
      members(json, name).forEach(part(name)::add);
    }
    members(json, "pending")
        .forEach(
            (effect, titles) ->
                titles
                    .getAsJsonObject()
                    .asMap()
                    .forEach(
                        (name, title) ->
                            part("entries").add(name, pending(effect, title.getAsString()))));
  }

  private static JsonObject pending(String effect, String titleAndWords) {
    String[] parts = titleAndWords.split(" \\| ");
    JsonObject entry = new JsonObject();
    entry.addProperty("title", parts[0]);
    entry.addProperty("words", parts.length > 1 ? parts[1] : "");
    entry.addProperty("effect", effect);
    entry.addProperty("open", true);
    entry.addProperty("pending", true);
    return entry;
  }

  private Entry entry(String name, JsonObject json) {
    List<Parameter> parameters = new ArrayList<>();
    collect(text(json, "words", ""), parameters);
    return new Entry(
        name,
        text(json, "title", name),
        text(json, "help", ""),
        text(json, "template", name),
        text(json, "group", ""),
        Effect.valueOf(text(json, "effect", "none").toUpperCase(Locale.ROOT)),
        !json.has("pending"),
        json.has("open"),
        List.copyOf(parameters));
  }

  private void collect(String list, List<Parameter> into) {
    for (String item : ids(list)) {
      if (item.startsWith("@")) {
        collect(part("sets").get(item.substring(1)).getAsString(), into);
        continue;
      }
      String id = item.replace("!", "");
      JsonObject word = Objects.requireNonNull(part("words").getAsJsonObject(id), id);
      String address = text(word, "address", id.replaceFirst("\\..*", ""));
      into.add(parameter(id, address, word, false, item.endsWith("!")));
      if (word.has("incremental")) {
        into.add(parameter(id, incremental.replace("*", address), word, true, false));
      }
    }
  }

  private static Parameter parameter(
      String id, String address, JsonObject word, boolean incremental, boolean required) {
    return new Parameter(
        address,
        text(word, "role", id.replaceFirst(".*\\.", "")),
        text(word, "meaning", "") + (incremental ? ", incremental" : ""),
        Unit.valueOf(text(word, "unit", "length").toUpperCase(Locale.ROOT)),
        incremental,
        required,
        number(word, "min", -Limits.COORDINATE),
        number(word, "max", Limits.COORDINATE),
        number(word, "default", Double.NaN),
        ids(text(word, "symbols", "")));
  }

  private static JsonObject load(String file) {
    try (InputStream in = CatalogReader.class.getResourceAsStream(file + ".json")) {
      return JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, JsonElement> members(JsonObject json, String name) {
    return json.has(name) ? json.getAsJsonObject(name).asMap() : Map.of();
  }

  private static List<String> ids(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" "));
  }

  private static String text(JsonObject json, String name, String fallback) {
    return json.has(name) ? json.get(name).getAsString() : fallback;
  }

  private static double number(JsonObject json, String name, double fallback) {
    return json.has(name) ? json.get(name).getAsDouble() : fallback;
  }
}
