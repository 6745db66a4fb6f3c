package org.swarf.classroom.lesson;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.swarf.classroom.Fields;
import org.swarf.classroom.Folders;
import org.swarf.classroom.Words;
import org.swarf.dialog.Key;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/**
 * Keys of a control's dialogs in steps with notes, and the program that they begin on.
 *
 * @param program the name of that program's file
 * @param files the texts of the files beside it, such as its tools, by their names
 */
public record Lesson(
    Words title, String program, String start, Map<String, String> files, List<Step> steps) {
  public static final int FORMAT = 1;
  public static final String EXTENSION = ".lesson";

  /**
   * Some keys, after what was done in the editor before them. A cursor goes by its line, because
   * the comments that dialogs write are of another length in each language.
   *
   * @param text the whole program, if it was edited
   * @param line of the cursor, from 1; 0 if it was not moved
   */
  public record Step(Words note, Optional<String> text, int line, int column, List<Key> keys) {
    public Step with(Words other) {
      return new Step(other, text, line, column, keys);
    }

    /** As in {@code [L] X10 [ENT]}. */
    public String writtenKeys() {
      return keys.stream()
          .map(Key::name)
          .map(name -> name.length() > 1 ? " " + name + " " : name)
          .collect(Collectors.joining())
          .replace("  ", " ")
          .strip();
    }
  }

  public Lesson with(Words otherTitle, List<Step> otherSteps) {
    return new Lesson(otherTitle, program, start, files, List.copyOf(otherSteps));
  }

  public Lesson withNote(int step, String note) {
    List<Step> all = new ArrayList<>(steps);
    all.set(step, all.get(step).with(all.get(step).note().with(Tongue.current(), note)));
    return with(title, all);
  }

  public static Lesson read(Path file) throws IOException {
    return parse(file.toString(), TextFile.read(file).text());
  }

  public static Lesson parse(String file, String text) throws IOException {
    Fields fields = Fields.parse(file, text, FORMAT);
    Map<String, String> files = new TreeMap<>();
    if (fields.has("files")) {
      Fields texts = fields.object("files");
      for (String name : texts.names()) {
        files.put(texts.plainName(name), texts.text(name));
      }
    }
    List<Step> steps = new ArrayList<>();
    for (Fields step : fields.objects("steps")) {
      steps.add(
          new Step(
              step.words("note"),
              step.has("text") ? Optional.of(step.text("text")) : Optional.empty(),
              step.has("line") ? step.whole("line", 1) : 0,
              step.has("column") ? step.whole("column", 1) : 1,
              step.has("keys") ? Key.parse(step.text("keys")) : List.of()));
    }
    if (steps.isEmpty()) {
      throw fields.fault(Phrase.of("it has no steps"));
    }
    return new Lesson(
        fields.words("title"), fields.fileName("program"), fields.text("start"), files, steps);
  }

  public String written() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("title", title.toJson());
    json.addProperty("program", program);
    json.addProperty("start", start);
    JsonObject texts = new JsonObject();
    new TreeMap<>(files).forEach(texts::addProperty);
    json.add("files", texts);
    JsonArray all = new JsonArray();
    for (Step step : steps) {
      JsonObject one = new JsonObject();
      one.add("note", step.note().toJson());
      step.text().ifPresent(text -> one.addProperty("text", text));
      if (step.line() > 0) {
        one.addProperty("line", step.line());
        one.addProperty("column", step.column());
      }
      one.addProperty("keys", step.writtenKeys());
      all.add(one);
    }
    json.add("steps", all);
    return Fields.written(json);
  }

  /** Writes the program and its files into a new folder, to be replayed there. */
  public Path unpack(Path folder) throws IOException {
    Map<String, byte[]> all = new TreeMap<>();
    files.forEach((name, text) -> all.put(name, Folders.bytes(text)));
    all.put(program, Folders.bytes(start));
    Folders.create(folder, all);
    return folder.resolve(program);
  }
}
