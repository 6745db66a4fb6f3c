package org.swarf.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.station.Conversion;
import org.swarf.station.Station;
import org.swarf.text.Phrase;
import org.swarf.transfer.Backup;
import org.swarf.transfer.Consignment;
import org.swarf.transfer.Delivery;
import org.swarf.transfer.LineSettings;
import org.swarf.transfer.Parcel;
import org.swarf.transfer.Progress;
import org.swarf.transfer.SerialLine;

/** {@code swarf send}, {@code receive}, {@code backup} and {@code restore}. */
record Transfers(Station station, Writer out, PrintWriter err) {
  static final String[] OPTIONS = {
    "to=", "port=", "baud=", "frame=", "handshake=", "timeout=", "overwrite", "unchecked"
  };

  private static final int LINE_OPTIONS = 6;

  int send(Request request) throws UsageException, IOException {
    if (request.has("to") == request.has("port")) {
      throw new UsageException(
          Phrase.of(
              "send needs either --to with the control's folder, or --port with a serial port."));
    }
    Optional<LineSettings> line = line(request);
    Consignment consignment =
        Consignment.outgoing(
            station,
            request.paths(),
            request.options(),
            line.filter(LineSettings::isSevenBits).isPresent(),
            () -> false);
    consignment
        .findings()
        .forEach(found -> err.println(Reports.line(found.file(), found.problem())));
    if (consignment.hasErrors() && !request.has("unchecked")) {
      err.println(
          Phrase.of(
              "swarf: Nothing was sent. Mend the errors, or send all the same with --unchecked."));
      return Main.PROGRAM_ERROR;
    }
    if (line.isEmpty()) {
      return deliver(
          Delivery.plan(consignment.parcels(), Path.of(request.value("to").get())), request);
    }
    BufferedReader keyboard =
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    try (SerialLine port = new SerialLine(line.get())) {
      for (Parcel parcel : consignment.parcels()) {
        if (consignment.parcels().size() > 1
            && line.get().handshake() != LineSettings.Handshake.READY) {
          err.println(
              Phrase.of("Start reading {0} on the control, and then press Enter.", parcel.label()));
          keyboard.readLine();
        }
        out.append(port.send(parcel, progress()) + "\n").flush();
      }
    }
    return Main.NO_ERROR;
  }

  int receive(Request request) throws UsageException, IOException {
    Optional<LineSettings> line = line(request);
    if (line.isEmpty()) {
      return deliver(
          Delivery.plan(
              Consignment.incoming(station, request.paths(), request.options()).parcels(),
              Path.of(request.value("to").orElse("."))),
          request);
    }
    if (request.has("to")) {
      throw new UsageException(
          Phrase.of("With --port, name the file or folder to write, without --to."));
    }
    Path target = request.onlyFile().toAbsolutePath();
    Path folder = Files.isDirectory(target) ? target : target.getParent();
    Delivery.plan(List.of(), folder);
    try (SerialLine port = new SerialLine(line.get())) {
      err.println(Phrase.of("Waiting on {0}. Start the output on the control.", line.get().port()));
      Parcel parcel = port.receive(progress());
      return deliver(
          Delivery.plan(
              List.of(folder == target ? parcel : new Parcel(target.getFileName(), parcel.bytes())),
              folder),
          request);
    }
  }

  int backUp(Request request, Path data) throws UsageException, IOException {
    if (request.paths().size() != 2
        || !Conversion.extensionOf(request.paths().get(1)).equals("zip")) {
      throw new UsageException(Phrase.of("backup takes a folder and the .zip file to write."));
    }
    for (String name : new Backup(request.paths().get(0), data).write(request.paths().get(1))) {
      out.write(name + "\n");
    }
    return Main.NO_ERROR;
  }

  int restore(Request request, Path data) throws UsageException, IOException {
    if (request.paths().size() != 2) {
      throw new UsageException(Phrase.of("restore takes a backup and the folder to put it into."));
    }
    return deliver(
        new Backup(request.paths().get(1), data).restoring(request.paths().get(0)), request);
  }

  private int deliver(Delivery delivery, Request request) throws IOException {
    for (Delivery.Item item : delivery.items()) {
      if (item.overwrites()) {
        out.write(Phrase.of("{0} differs from the new file:\n", item.place()));
        out.write(String.join("\n", item.difference()) + "\n");
      }
    }
    out.flush();
    if (delivery.overwrites() && !request.has("overwrite")) {
      err.println(
          Phrase.of("swarf: Nothing was written. To replace what is there, add --overwrite."));
      return Main.PROGRAM_ERROR;
    }
    delivery.carryOut(Progress.NONE);
    for (Delivery.Item item : delivery.items()) {
      out.write(item.outcome() + "\n");
    }
    return Main.NO_ERROR;
  }

  private static Optional<LineSettings> line(Request request) throws UsageException {
    if (!request.has("port")) {
      for (String option : List.of(OPTIONS).subList(2, LINE_OPTIONS)) {
        if (request.has(option.replace("=", ""))) {
          throw new UsageException(Phrase.of("--{0} goes with --port.", option.replace("=", "")));
        }
      }
      return Optional.empty();
    }
    LineSettings usual = LineSettings.USUAL;
    String handshake =
        request.value("handshake").orElse(usual.handshake().name()).toUpperCase(Locale.ROOT);
    if (Stream.of(LineSettings.Handshake.values()).noneMatch(one -> one.name().equals(handshake))) {
      throw new UsageException(Phrase.of("--handshake takes xon, ready, rts or none."));
    }
    try {
      return Optional.of(
          new LineSettings(
              request.value("port").get(),
              whole(request, "baud", usual.baud()),
              request.value("frame").orElse(usual.frame()),
              LineSettings.Handshake.valueOf(handshake),
              whole(request, "timeout", usual.patience())));
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  private static int whole(Request request, String option, int usual) throws UsageException {
    String given = request.value(option).orElse(Integer.toString(usual));
    if (!given.matches("\\d{1,6}")) {
      throw new UsageException(Phrase.of("--{0} needs a whole number, not '{1}'.", option, given));
    }
    return Integer.parseInt(given);
  }

  /** A line every two seconds, which also suits a log. */
  private Progress progress() {
    return new Progress() {
      private long last = System.nanoTime();

      @Override
      public void at(String name, long done, long total) {
        if (System.nanoTime() - last > 2_000_000_000L) {
          last = System.nanoTime();
          err.println(Progress.describe(name, done, total));
        }
      }
    };
  }
}
