package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Control;
import org.swarf.control.Machine;
import org.swarf.control.MachineFile;
import org.swarf.engine.Drive;
import org.swarf.engine.Dynamics;
import org.swarf.geometry.Vec3;

class MachineFileTest {
  private static final Control LATHE = new Manualplus4110();
  @TempDir Path folder;

  private Machine read(String settings) throws IOException {
    return MachineFile.read(
        Files.writeString(folder.resolve("m"), "format = 1\n" + settings.replace("; ", "\n")),
        LATHE);
  }

  @Test
  void whatIsLeftOutIsAsBuiltIn() throws IOException {
    assertEquals(LATHE.builtInMachine().dynamics(), read("").dynamics());
    assertEquals(Machine.UNLIMITED, read("").travel());
  }

  @Test
  void limitsAreReadInTheUnitsOfADataSheet() throws IOException {
    Dynamics dynamics =
        read("speed.z = 30000; acceleration.z = 2.500; jerk.z = 40; speed.c = 7200; acceleration.c"
                + " = 500; jerk.c = 4000; tolerance = 0,005; toolchange = 0")
            .dynamics();
    assertEquals(new Drive(30_000, 2500, 40_000), dynamics.drives().get(2));
    assertEquals(new Drive(7200, 500, 4000), dynamics.drives().get(5));
    assertEquals(30_000, dynamics.rapidRate());
    assertEquals(0.005, dynamics.tolerance());
    assertEquals(0, dynamics.toolChange());
  }

  @Test
  void rapidIsTheSpeedOfEachAxisThatHasNoneOfItsOwn() throws IOException {
    Dynamics dynamics = read("rapid = 40000; speed.x = 8000").dynamics();
    assertEquals(8000, dynamics.drives().get(0).speed());
    assertEquals(40_000, dynamics.drives().get(2).speed());
  }

  @Test
  void travelInXIsADiameterAndMayBeOpen() throws IOException {
    Machine machine = read("travel.min.x = -10; travel.max.x = 400; travel.max.z = 250");
    assertEquals(
        new Vec3(-5, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY), machine.travel().min());
    assertEquals(new Vec3(200, Double.POSITIVE_INFINITY, 250), machine.travel().max());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          acceleration.x = 3000              | m:2: acceleration.x is in m/s^2 and must be from 0.001 to 100, not 3000.
          jerk.z = 0                         | jerk.z is in m/s^3
          speed.x = 20.000                   | without a thousands separator
          toolchange = -1                    | toolchange is in seconds
          speed.u = 100                      | speed.x/y/z
          travel.min.z = 5; travel.max.z = 0 | travel.min.z is above travel.max.z
          """)
  void badSettingIsRefusedWithItsCause(String settings, String cause) {
    String message = assertThrows(IOException.class, () -> read(settings)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
