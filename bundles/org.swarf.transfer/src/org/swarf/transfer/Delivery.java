package org.swarf.transfer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.swarf.control.FileLookup;
import org.swarf.model.AtomicFile;
import org.swarf.model.FileMoves;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;

/**
 * Puts parcels into folders. All are written under hidden names and read back before any takes its
 * own, so a transfer that breaks leaves no half file.
 */
public record Delivery(List<Item> items) {
  private static final int CHUNK = 1 << 16;

  /**
   * A parcel and its place.
   *
   * @param there what the place held when the delivery was planned; null if nothing
   */
  public record Item(Parcel parcel, Path place, byte[] there) {
    public boolean isSame() {
      return Arrays.equals(parcel.bytes(), there);
    }

    public boolean overwrites() {
      return there != null && !isSame();
    }

    /** What to say of it once the delivery is done. */
    public String outcome() {
      return isSame()
          ? Phrase.of("{0}: the same already", place)
          : Phrase.of("{0}: written and verified", place);
    }

    /** In a table a row's number counts, and in a program a block's does not. */
    public List<String> difference() {
      return Difference.between(
          there, parcel.bytes(), Conversion.extensionOf(place).matches("[hi]|ncs?"));
    }
  }

  /** Finds what is there already, in any letter case, as a control would. Nothing is written. */
  public static Delivery plan(List<Parcel> parcels, Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          Phrase.of("There is no folder {0}. If it is on the network, connect it first.", folder));
    }
    List<Item> items = new ArrayList<>();
    for (Parcel parcel : parcels) {
      Path place = folder;
      for (Path step : parcel.name()) {
        place = FileLookup.in(place, step.toString()).orElse(place.resolve(step));
      }
      items.add(new Item(parcel, place, read(place)));
    }
    return new Delivery(items);
  }

  private static byte[] read(Path place) throws IOException {
    try {
      return Files.exists(place) ? Files.readAllBytes(place) : null;
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot read {0}: {1}.", place, AtomicFile.reason(e)), e);
    }
  }

  public boolean overwrites() {
    return items.stream().anyMatch(Item::overwrites);
  }

  /**
   * The exception's message names the cause, and says which files have arrived.
   *
   * @throws CancellationException if it was cancelled, in which case nothing has changed
   */
  public void carryOut(Progress progress) throws IOException {
    Map<Item, Path> drafts = new LinkedHashMap<>();
    List<String> arrived = new ArrayList<>();
    Item current = null;
    try {
      for (Item item : items.stream().filter(one -> !one.isSame()).toList()) {
        current = item;
        drafts.put(item, item.place().resolveSibling(".swarf-" + UUID.randomUUID() + ".tmp"));
        draft(item, drafts.get(item), progress);
      }
      for (Item item : drafts.keySet()) {
        current = item;
        requireFree(item);
      }
      for (Item item : drafts.keySet()) {
        current = item;
        FileMoves.replace(drafts.get(item), item.place());
        arrived.add(item.parcel().label());
      }
    } catch (IOException e) {
      throw new IOException(
          Phrase.of("Cannot write {0}: {1}.", current.place(), AtomicFile.reason(e))
              + " "
              + (arrived.isEmpty()
                  ? Phrase.of("No file was changed.")
                  : Phrase.of(
                      "Only these have arrived, each whole: {0}.", String.join(", ", arrived))),
          e);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  private static void draft(Item item, Path draft, Progress progress) throws IOException {
    byte[] bytes = item.parcel().bytes();
    Files.createDirectories(draft.getParent());
    try (FileChannel out =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (int done = 0; done < bytes.length; ) {
        done += out.write(ByteBuffer.wrap(bytes, done, Math.min(CHUNK, bytes.length - done)));
        progress.at(item.parcel().label(), done, bytes.length);
        if (progress.isCancelled()) {
          throw new CancellationException();
        }
      }
      out.force(true);
    }
    if (!Arrays.equals(bytes, Files.readAllBytes(draft))) {
      throw new IOException(Phrase.of("the copy differs from what was written"));
    }
  }

  private static void requireFree(Item item) throws IOException {
    if (!Arrays.equals(item.there(), read(item.place()))) {
      throw new IOException(Phrase.of("it was changed since it was compared"));
    }
    if (item.there() != null && AtomicFile.isProtected(item.place())) {
      throw new IOException(Phrase.of("it is protected"));
    }
  }
}
