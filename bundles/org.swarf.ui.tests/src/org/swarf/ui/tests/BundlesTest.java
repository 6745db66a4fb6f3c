package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarf.control.Options;
import org.swarf.station.Outcome;
import org.swarf.ui.Analysis;
import org.swarf.ui.Workstation;

/** The plain tests share one class path, so they cannot tell what a bundle fails to import. */
class BundlesTest {
  private static final Pattern TYPE =
      Pattern.compile("(?:org|com|javax)(?:/[a-z][a-z\\d]*)+/[A-Z][\\w$]*+(?![./])");

  /** The compiler misses a type that the source never names, such as that of a lambda. */
  @Test
  void everyBundleSeesEveryTypeThatItsClassesUse() throws IOException {
    Set<String> unseen = new TreeSet<>();
    int classes = 0;
    for (org.osgi.framework.Bundle bundle :
        org.osgi.framework.FrameworkUtil.getBundle(Workstation.class)
            .getBundleContext()
            .getBundles()) {
      Enumeration<java.net.URL> files =
          bundle.getSymbolicName().startsWith("org.swarf")
              ? bundle.findEntries("org/swarf", "*.class", true)
              : null;
      for (; files != null && files.hasMoreElements(); classes++) {
        try (InputStream in = files.nextElement().openStream()) {
          TYPE.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
              .results()
              .map(MatchResult::group)
              .filter(type -> bundle.getResource(type + ".class") == null)
              .forEach(type -> unseen.add(bundle.getSymbolicName() + " " + type));
        }
      }
    }
    assertTrue(classes > 500);
    assertEquals("", String.join("\n", unseen));
  }

  @Test
  void everyExampleRunsWhole() throws IOException {
    try (Stream<Path> files = Files.walk(Workstation.examples().orElseThrow())) {
      for (Path file : files.filter(one -> one.toString().matches(".*\\.(h|i|nc)")).toList()) {
        Outcome outcome =
            Analysis.of(file, Files.readString(file), Options.DEFAULT, () -> false).outcome();
        assertEquals(List.of(), outcome.problems(), file.toString());
      }
    }
  }
}
