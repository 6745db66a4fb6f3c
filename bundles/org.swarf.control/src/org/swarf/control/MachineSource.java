package org.swarf.control;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.model.Excerpt;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/** The text of a machine file, and the rules for which one a program runs on. */
public record MachineSource(Path path, String text) {
  /** The machines that come with Swarf. Each name can stand in place of a file. */
  public static final List<String> SHIPPED =
      List.of(
          "training-mill",
          "vertical-mill",
          "trunnion-mill",
          "swivel-head-mill",
          "teach-in-lathe",
          "turning-centre");

  private static final List<String> TITLES =
      List.of(
          Phrase.key("Training mill, tools changed by hand"),
          Phrase.key("Vertical machining centre"),
          Phrase.key("Five-axis mill with a trunnion table"),
          Phrase.key("Five-axis mill with a swivel head and a rotary table"),
          Phrase.key("Teach-in lathe"),
          Phrase.key("Turning centre with driven tools"));

  /** The file that makes a machine the own of its folder. */
  public static String folderFile(Control.Family family) {
    return "swarf-" + family.name().toLowerCase(Locale.ROOT) + ".machine";
  }

  public static MachineSource shipped(String name) {
    try (InputStream in =
        MachineSource.class.getResourceAsStream("machines/" + name + ".machine")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      String title = Phrase.of(TITLES.get(SHIPPED.indexOf(name)));
      return new MachineSource(
          Path.of(name), text.replace("control =", "name = " + title + "\ncontrol ="));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The machine that the options name, else that of the program's folder, else that of the root.
   */
  public static Optional<MachineSource> find(Path program, Options options, Control.Family family)
      throws IOException {
    Path path = options.machine();
    if (path != null && !Files.exists(path) && SHIPPED.contains(path.toString())) {
      return Optional.of(shipped(path.toString()));
    }
    path =
        path != null
            ? path
            : Stream.of(Run.folderOf(program), options.root())
                .filter(Objects::nonNull)
                .flatMap(folder -> FileLookup.in(folder, folderFile(family)).stream())
                .findFirst()
                .orElse(null);
    return path == null
        ? Optional.empty()
        : Optional.of(new MachineSource(path, TextFile.read(path).text()));
  }

  /** The control that a program's machine names, if it is of the family of the detected one. */
  public static Control controlFor(
      Path program, Options options, Control detected, List<Control> controls) {
    try {
      return find(program, options, detected.family())
          .flatMap(source -> source.control(controls))
          .filter(named -> named.family() == detected.family())
          .orElse(detected);
    } catch (IOException reportedByTheRun) {
      return detected;
    }
  }

  /** The machine that a program runs on. The exception's message names the file and the cause. */
  public static Machine machineFor(
      Path program, Options options, Control control, List<Control> controls) throws IOException {
    Optional<MachineSource> source = find(program, options, control.family());
    return source.isEmpty() ? control.builtInMachine() : source.get().read(control, controls);
  }

  /** What the file gives for a name; empty if it gives nothing. */
  public String value(String key) {
    return Cells.settingLines(text).stream()
        .map(line -> line.split(" ?= ?", 2))
        .filter(parts -> parts.length == 2 && parts[0].equalsIgnoreCase(key))
        .map(parts -> parts[1])
        .findFirst()
        .orElse("");
  }

  /** The control that the file names. */
  public Optional<Control> control(List<Control> controls) {
    String named = value("control");
    return controls.stream().filter(control -> control.id().equalsIgnoreCase(named)).findFirst();
  }

  public Machine read(Control control, List<Control> controls) throws IOException {
    Optional<Control> named = control(controls);
    if (named.isPresent()
        && (named.get().family() != control.family()
            || control instanceof DinSource && !named.get().id().equals(control.id()))) {
      throw new IOException(
          Phrase.of(
              "{0} is a machine with the {1}, and the program is for the {2}. Choose another"
                  + " machine.",
              path, named.get().title(), control.title()));
    }
    Machine machine = MachineFile.read(path, text, control);
    if (named.isEmpty() && !value("control").isEmpty()) {
      throw new IOException(
          Phrase.of(
              "{0}: {1} is no control. Write one of: {2}.",
              path,
              Excerpt.of(value("control")),
              controls.stream().map(Control::id).collect(Collectors.joining(", "))));
    }
    return machine;
  }
}
