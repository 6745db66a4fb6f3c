package org.swarf.teach;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.model.Excerpt;
import org.swarf.model.ModelFile;
import org.swarf.model.cycles.CycleEntry;
import org.swarf.model.cycles.CycleList;
import org.swarf.model.cycles.CycleValue;
import org.swarf.model.cycles.CyclesFactory;
import org.swarf.model.cycles.CyclesPackage;
import org.swarf.text.Phrase;

/** Reads and writes a cycle program as an EMF file. */
public final class CycleFile {
  public static final int FORMAT = 1;
  public static final String EXTENSION = "cyc";

  private static final ModelFile FILE = new ModelFile(CyclesPackage.Literals.CYCLE_LIST, FORMAT);
  private static final Pattern CYCLE = Pattern.compile("(?s)<!--.*?(?:-->|\\z)|(<cycle)[\\s/>]");

  private CycleFile() {}

  /** Whether a file is meant to be one, by its name or its first lines. */
  public static boolean isOne(String fileName, String head) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)
        || head.stripLeading().startsWith("<") && FILE.isIn(head);
  }

  /** Where in a file's text each cycle begins. */
  public static int[] offsets(String text) {
    return CYCLE
        .matcher(text)
        .results()
        .mapToInt(found -> found.start(1))
        .filter(at -> at >= 0)
        .toArray();
  }

  /** The exception's message names the cause. */
  public static CycleProgram parse(String text) throws IOException {
    try {
      CycleList stored = (CycleList) FILE.read(text);
      List<Cycle> cycles = new ArrayList<>();
      for (CycleEntry entry : stored.getCycle()) {
        cycles.add(cycle(entry, cycles.size() + 1));
      }
      if (offsets(text).length != cycles.size()) {
        throw new IOException(Phrase.of("its cycles are not written as Swarf writes them"));
      }
      return new CycleProgram(Objects.toString(stored.getDescription(), ""), cycles);
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot read the cycle program: {0}.", e.getMessage()), e);
    }
  }

  private static Cycle cycle(CycleEntry stored, int number) throws IOException {
    String name = Objects.toString(stored.getKind(), "");
    Kind kind = Kind.named(name).orElseThrow(() -> unknown(number, name));
    Cycle cycle = Cycle.of(kind);
    for (String key : Objects.toString(stored.getSwitches(), "").strip().split("\\s+")) {
      Optional<Switch> known =
          kind.switches().stream().filter(one -> one.key().equals(key)).findAny();
      if (!key.isEmpty()) {
        Switch on = known.orElseThrow(() -> unknown(number, key));
        if (cycle.switches().stream().anyMatch(on::excludes)) {
          throw unknown(number, stored.getSwitches());
        }
        cycle = cycle.with(on, true);
      }
    }
    for (CycleValue value : stored.getValue()) {
      String role = Objects.toString(value.getRole(), "");
      if (!kind.roles().contains(role) || cycle.values().containsKey(role)) {
        throw unknown(number, role);
      }
      if (value.getNumber() == null || !Double.isFinite(value.getNumber())) {
        throw new IOException(Phrase.of("cycle N{0} has no number for {1}", number, role));
      }
      cycle = cycle.with(role, value.getNumber());
    }
    return cycle
        .named(Objects.toString(stored.getName(), ""))
        .commented(Objects.toString(stored.getComment(), ""));
  }

  private static IOException unknown(int number, String what) {
    return new IOException(Phrase.of("cycle N{0} cannot have {1}", number, Excerpt.of(what)));
  }

  /** The file's text. */
  public static String write(CycleProgram program) {
    CycleList list = CyclesFactory.eINSTANCE.createCycleList();
    list.setDescription(orNull(program.description()));
    for (Cycle cycle : program.cycles()) {
      CycleEntry entry = CyclesFactory.eINSTANCE.createCycleEntry();
      entry.setKind(cycle.kind().name());
      entry.setSwitches(
          orNull(
              cycle.switches().stream()
                  .sorted()
                  .map(Switch::key)
                  .collect(Collectors.joining(" "))));
      entry.setName(orNull(cycle.name()));
      entry.setComment(orNull(cycle.comment()));
      for (String role : cycle.kind().roles()) {
        if (cycle.values().containsKey(role)) {
          CycleValue value = CyclesFactory.eINSTANCE.createCycleValue();
          value.setRole(role);
          value.setNumber(cycle.values().get(role));
          entry.getValue().add(value);
        }
      }
      list.getCycle().add(entry);
    }
    return FILE.write(list);
  }

  /** XML has no way to write most control characters. */
  private static String orNull(String text) {
    return text.isEmpty() ? null : text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
