package org.swarf.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.swarf.station.Station;

/** Calls the command line, and keeps what the last call printed. */
abstract class Terminal {
  static final Station STATION = Station.onClassPath();

  String out;
  String err;

  final int call(Stream<?> arguments) {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    int status =
        Main.run(
            arguments.map(Object::toString).toList(),
            () -> STATION,
            output,
            new PrintWriter(errors));
    out = output.toString();
    err = errors.toString();
    return status;
  }
}
