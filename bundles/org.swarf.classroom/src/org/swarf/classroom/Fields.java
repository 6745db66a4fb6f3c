package org.swarf.classroom;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.geometry.Decimals;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/** An object in the JSON of a lesson or an exercise. Its errors name the file and the field. */
public final class Fields {
  private final String file;
  private final JsonObject json;

  private Fields(String file, JsonObject json) {
    this.file = file;
    this.json = json;
  }

  /** Reads a whole file, and refuses a format that is newer than the given one. */
  public static Fields parse(String file, String text, int newestFormat) throws IOException {
    Fields fields = new Fields(file, new JsonObject());
    try {
      if (!(JsonParser.parseString(text) instanceof JsonObject object)) {
        throw fields.fault(Phrase.of("it holds no JSON object"));
      }
      fields = new Fields(file, object);
    } catch (JsonParseException e) {
      Matcher place =
          Pattern.compile("line (\\d+) column (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw fields.fault(
          place.find()
              ? Phrase.of(
                  "its JSON is faulty in line {0}, column {1}", place.group(1), place.group(2))
              : Phrase.of("it holds no JSON object"));
    }
    if (fields.whole("format", 1) > newestFormat) {
      throw newer(file);
    }
    return fields;
  }

  public static IOException newer(String file) {
    return new IOException(
        Phrase.of("{0} was written by a later version of Swarf. Update Swarf to open it.", file));
  }

  /** The text of a file, with its lines ended by line feeds. */
  public static String written(JsonObject json) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  public IOException fault(String cause) {
    return new IOException(Phrase.of("Cannot read {0}: {1}.", file, cause));
  }

  public boolean has(String name) {
    return json.has(name) && !json.get(name).isJsonNull();
  }

  public Set<String> names() {
    return json.keySet();
  }

  private JsonElement required(String name) throws IOException {
    if (!has(name)) {
      throw fault(Phrase.of("\"{0}\" is missing", name));
    }
    return json.get(name);
  }

  public String text(String name) throws IOException {
    if (required(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw fault(Phrase.of("\"{0}\" must be a text", name));
  }

  /** The name of a file in the same folder. */
  public String fileName(String name) throws IOException {
    return plainName(text(name));
  }

  /** Refuses a name that would lead out of its folder, or that some system does not allow. */
  public String plainName(String name) throws IOException {
    if (!name.matches("[^/\\\\:*?\"<>|\\p{Cntrl}]{1,120}") || name.matches("[. ]+")) {
      throw fault(Phrase.of("\"{0}\" must be the name of a file, without a folder", name));
    }
    return name;
  }

  public double number(String name, double least, double most) throws IOException {
    if (required(name) instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsDouble() >= least
        && value.getAsDouble() <= most) {
      return value.getAsDouble();
    }
    throw fault(
        Phrase.of(
            "\"{0}\" must be a number from {1} to {2}",
            name, Decimals.of(least), Decimals.of(most)));
  }

  public int whole(String name, int least) throws IOException {
    if (required(name) instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsDouble() >= least
        && value.getAsDouble() == (int) value.getAsDouble()) {
      return (int) value.getAsDouble();
    }
    throw fault(Phrase.of("\"{0}\" must be a whole number of at least {1}", name, least));
  }

  /** A text for each language, or one text for all; none if the field is left out. */
  public Words words(String name) throws IOException {
    if (!has(name)) {
      return Words.NONE;
    }
    if (!json.get(name).isJsonObject()) {
      return Words.NONE.with(Tongue.ENGLISH, text(name));
    }
    Fields inner = object(name);
    Map<String, String> texts = new TreeMap<>();
    for (String language : inner.names()) {
      if (inner.has(language) && !inner.text(language).isBlank()) {
        texts.put(language.toLowerCase(Locale.ROOT), inner.text(language));
      }
    }
    return new Words(texts);
  }

  public Fields object(String name) throws IOException {
    return inner(name, required(name));
  }

  public List<Fields> objects(String name) throws IOException {
    if (!(required(name) instanceof JsonArray array)) {
      throw fault(Phrase.of("\"{0}\" must be a list", name));
    }
    List<Fields> all = new ArrayList<>();
    for (JsonElement each : array) {
      all.add(inner(name, each));
    }
    return all;
  }

  private Fields inner(String name, JsonElement element) throws IOException {
    if (element instanceof JsonObject object) {
      return new Fields(file, object);
    }
    throw fault(Phrase.of("\"{0}\" must hold fields in braces", name));
  }
}
