package org.swarf.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.swarf.launcher.UserFolder;
import org.swarf.lsp.Server;
import org.swarf.station.Station;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/** The entry point of every command but the window. */
public final class Main {
  static final int NO_ERROR = 0;
  static final int PROGRAM_ERROR = 1;
  static final int BAD_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
            1 << 16);
    System.exit(
        run(
            List.of(arguments),
            Station::onClassPath,
            out,
            new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
  }

  /** Runs a command and gives its exit status. */
  static int run(List<String> arguments, Supplier<Station> station, Writer out, PrintWriter err) {
    try {
      int status = dispatch(arguments, station, out, err);
      out.flush();
      return status;
    } catch (UsageException e) {
      err.println("swarf: " + Phrase.of("{0} See swarf --help.", e.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      String message = (e instanceof UncheckedIOException ? e.getCause() : e).getMessage();
      // A reader such as head has seen enough.
      if (!"Broken pipe".equals(message)) {
        err.println("swarf: " + message);
      }
    } catch (OutOfMemoryError e) {
      err.println(
          "swarf: "
              + Phrase.of(
                  "The program does not fit in memory. Allow more, as with"
                      + " JAVA_TOOL_OPTIONS=-Xmx8g."));
    }
    return BAD_USAGE;
  }

  private static int dispatch(
      List<String> arguments, Supplier<Station> stations, Writer out, PrintWriter err)
      throws UsageException, IOException {
    chooseLanguage(arguments);
    if (arguments.isEmpty()
        || arguments.contains("--help")
        || arguments.contains("-h")
        || arguments.get(0).equals("help")) {
      out.write(help());
      return NO_ERROR;
    }
    String command = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    Station station = stations.get();
    return switch (command) {
      case "check" ->
          new Check(station, out, err).run(Request.parse(command, rest, station, "json"));
      case "moves" ->
          new Moves(station, out, err).run(Request.parse(command, rest, station, "programmed"));
      case "simulate" ->
          new Simulate(station, out, err)
              .run(
                  Request.parse(
                      command,
                      rest,
                      station,
                      "json",
                      "cell=",
                      "png=",
                      "stl=",
                      "fixture=",
                      "report="));
      case "convert" ->
          new Convert(station, out, err)
              .run(Request.parse(command, rest, station, "layer=", "fk", "reverse", "forward"));
      case "format" ->
          Format.run(
              Request.parse(command, rest, station, "renumber", "layout", "write"), station, out);
      case "send" ->
          new Transfers(station, out, err)
              .send(Request.parse(command, rest, station, Transfers.OPTIONS));
      case "receive" ->
          new Transfers(station, out, err)
              .receive(Request.parse(command, rest, station, Transfers.OPTIONS));
      case "backup" ->
          new Transfers(station, out, err)
              .backUp(Request.parse(command, rest, station), UserFolder.path());
      case "restore" ->
          new Transfers(station, out, err)
              .restore(Request.parse(command, rest, station, "overwrite"), UserFolder.path());
      case "lsp" -> serve(Request.parse(command, rest, station, "stdio"), station);
      case "no-display" ->
          new Simulate(station, out, err).runEach(Request.parse("swarf", rest, station));
      default -> throw new UsageException(Phrase.of("This release has no command '{0}'.", command));
    };
  }

  /** The protocol asks for the status 1 if the client leaves without a shutdown. */
  private static int serve(Request request, Station station) {
    return Server.serve(
            station,
            request.options(),
            request.has("language"),
            System.in,
            new FileOutputStream(FileDescriptor.out))
        ? NO_ERROR
        : PROGRAM_ERROR;
  }

  /** English unless --language is given, so that scripts read the same under any locale. */
  private static void chooseLanguage(List<String> arguments) throws UsageException {
    for (int i = 0; i < arguments.size(); i++) {
      boolean apart = arguments.get(i).equals("--language") && i + 1 < arguments.size();
      if (apart || arguments.get(i).startsWith("--language=")) {
        String code = apart ? arguments.get(i + 1) : arguments.get(i).split("=", 2)[1];
        Tongue.of(code)
            .orElseThrow(
                () ->
                    new UsageException(
                        Phrase.of("There is no language '{0}'. Choose en or de.", code)))
            .speak();
      }
    }
  }

  private static String help() throws IOException {
    try (InputStream in =
        Main.class.getResourceAsStream("help-" + Tongue.current().code() + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
