package org.swarf.lathe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Parameter;
import org.swarf.control.FileLookup;
import org.swarf.control.Run;
import org.swarf.model.Excerpt;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.model.program.FileCommand;
import org.swarf.model.program.TextLiteral;
import org.swarf.model.program.Word;
import org.swarf.text.Phrase;

/** The call L: finds a subprogram in the calling file or beside it, and hands it its values. */
final class Subprograms {
  private final Lathe lathe;
  private final Map<String, Optional<Listing>> files = new HashMap<>();

  Subprograms(Lathe lathe) {
    this.lathe = lathe;
  }

  void call(FileCommand command, Arguments words) {
    String name = ((TextLiteral) command.getPaths().get(0)).getText().strip();
    double passes = words.number("passes");
    if (Double.isNaN(passes)) {
      throw new LeftOut(Phrase.of("whose number of passes is not known"));
    }
    Map<String, Double> values = new HashMap<>();
    for (Word word : command.getWords()) {
      if (!word.getAddress().matches("[QV]") && !(word.getValue() instanceof TextLiteral)) {
        String role = words.entry().parameter(word).map(Parameter::role).orElse("");
        values.put(
            Variables.TRANSFER + word.getAddress(),
            role.isEmpty() ? lathe.arithmetic.evaluate(word.getValue()) : words.number(role));
      }
    }
    Listing caller = lathe.flow.listing();
    Optional<Integer> own =
        words.choice("where").equals("external") ? Optional.empty() : caller.subprogram(name);
    Optional<Listing> called =
        own.isPresent()
            ? Optional.of(caller)
            : files.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> load(name));
    if (called.isEmpty()) {
      lathe.run.leaveIncomplete();
      lathe.turning.losePosition();
    } else {
      lathe.flow.call(called.get(), own.orElse(0), values, Math.max(1, (long) passes));
    }
  }

  /** A name is matched with the entries of a folder, so only a link could lead out of that. */
  static Optional<Path> beside(Run run, String file) {
    return Stream.of(Run.folderOf(run.path()), run.options().root())
        .filter(Objects::nonNull)
        .flatMap(folder -> FileLookup.in(folder, file).stream())
        .filter(Files::isRegularFile)
        .filter(path -> FileLookup.isWithin(path, Run.folderOf(run.path()), run.options().root()))
        .findFirst();
  }

  private Optional<Listing> load(String name) {
    String file = name.matches("(?i).*\\.ncs") ? name : name + ".ncs";
    Path home = Run.folderOf(lathe.run.path());
    Optional<Path> found = beside(lathe.run, file);

    if (found.isPresent()) {
      try {
        Path path = found.get().normalize();
        Listing listing =
            new Listing(
                lathe,
                new Program(path.toString(), TextFile.read(path).text(), lathe.language),
                path);
        listing.survey();
        return Optional.of(listing);
      } catch (IOException e) {
        return notFound(
            Phrase.of("The subprogram {0} is unreadable. {1}", Excerpt.of(file), e.getMessage()));
      }
    }
    return notFound(
        Phrase.of(
            "The subprogram {0} was not found in {1}. Copy it there, or give its folder with"
                + " --root.",
            Excerpt.of(file), home.toAbsolutePath().normalize()));
  }

  private Optional<Listing> notFound(String message) {
    lathe.run.error(lathe.place, "program-not-found", message);
    return Optional.empty();
  }
}
