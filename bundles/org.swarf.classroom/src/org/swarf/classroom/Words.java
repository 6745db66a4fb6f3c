package org.swarf.classroom;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.swarf.text.Tongue;

/** A trainer's text, in the languages that it was written in, by their codes. */
public record Words(Map<String, String> byLanguage) {
  public static final Words NONE = new Words(Map.of());

  /** With the text in one language replaced; a blank one is taken out. */
  public Words with(Tongue tongue, String text) {
    Map<String, String> all = new TreeMap<>(byLanguage);
    all.put(tongue.code(), text.replace("\r\n", "\n"));
    all.values().removeIf(String::isBlank);
    return new Words(all);
  }

  /** In the user's language, else in English, else in any. */
  public String text() {
    return Stream.concat(
            Stream.of(Tongue.current().code(), Tongue.ENGLISH.code()), byLanguage.keySet().stream())
        .map(byLanguage::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    new TreeMap<>(byLanguage).forEach(json::addProperty);
    return json;
  }
}
