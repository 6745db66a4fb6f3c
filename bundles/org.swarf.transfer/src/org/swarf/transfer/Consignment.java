package org.swarf.transfer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.swarf.control.Options;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.model.TextFile;
import org.swarf.station.Station;

/**
 * Files that are ready to go, with those that they name, and what a check of them found.
 *
 * @param parcels each after those that it names, so that no program arrives before what it calls
 */
public record Consignment(List<Parcel> parcels, List<Finding> findings) {
  /** A problem, and the file that was checked. */
  public record Finding(Path file, Problem problem) {}

  public boolean hasErrors() {
    return findings.stream().anyMatch(found -> found.problem().severity() == Severity.ERROR);
  }

  /** Checks programs and writes them as their control expects. Seven bits allow ASCII alone. */
  public static Consignment outgoing(
      Station station,
      List<Path> files,
      Options options,
      boolean sevenBits,
      BooleanSupplier cancelled)
      throws IOException {
    Packer packer =
        new Packer(
            station,
            options,
            sevenBits ? StandardCharsets.US_ASCII : StandardCharsets.ISO_8859_1,
            cancelled);
    for (Path file : files) {
      packer.pack(file);
    }
    return packer.finish();
  }

  /** Files of a control's folder and those that they name, byte for byte. */
  public static Consignment incoming(Station station, List<Path> files, Options options)
      throws IOException {
    Map<Path, Parcel> parcels = new LinkedHashMap<>();
    for (Path file : files) {
      TextFile.read(file);
      Companions companions = new Companions(station, options, file);
      companions.add(file);
      for (Path one : companions.files()) {
        parcels.put(one, new Parcel(companions.placeOf(one), Files.readAllBytes(one)));
      }
    }
    return new Consignment(List.copyOf(parcels.values()), List.of());
  }
}
