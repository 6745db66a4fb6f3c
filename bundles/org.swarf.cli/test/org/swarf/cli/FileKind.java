package org.swarf.cli;

import java.util.List;

/**
 * A kind of file that Swarf reads, for tests that damage files. In a command, {} is the file, and
 * any other word with a full stop is a file beside it, from {@code contexts.txt} or the folder
 * {@code fuzz}.
 */
enum FileKind {
  KLARTEXT("T.h", "itnc530"),
  ISO("T.i", "iso"),
  MANUALPLUS("T.nc", "manualplus4110"),
  PILOT4290("T.nc", "pilot4290"),
  PILOT640("T.nc", "pilot640"),
  /** A few blocks, for the scanners and grammars of all languages. */
  BLOCKS("blocks.txt", ""),
  TOOL_TABLE("TOOL.T", "", "simulate tables.h --cell 4"),
  DATUM_TABLE("NAME.D", "", "moves tables.h"),
  POINT_TABLE("NAME.PNT", "", "moves tables.h"),
  PRESET_TABLE("PRESET.PR", "", "moves tables.h"),
  FREE_TABLE("TABLE.TAB", "", "moves tables.h"),
  PRINT_MASK("MASK.A", "", "moves tables.h"),
  PALLET_TABLE("jobs.p", "", "check {}"),
  LATHE_TOOLS("tools.csv", "", "simulate turning.nc --cell 2"),
  MILL_MACHINE("mill.machine", "", "simulate tables.h --machine {} --cell 4"),
  LATHE_MACHINE("lathe.machine", "", "simulate turning.nc --machine {} --cell 2"),
  FIXTURE("vice.fixture", "", "simulate tables.h --fixture {} --cell 4"),
  DXF("drawing.dxf", "", "convert {} out.h", "convert {} out.nc"),
  CONTOUR("contour.icp", "", "convert {} out.nc", "convert {} out.dxf"),
  CYCLES("cycles.cyc", "", "convert {} out.nc", "check {}"),
  LESSON("keys.lesson", ""),
  EXERCISE("task.exercise", "");

  final String fileName;

  /** For a program, its dialect as the table of contexts names it; else empty. */
  final String dialect;

  final List<String> commands;

  FileKind(String fileName, String dialect, String... commands) {
    this.fileName = fileName;
    this.dialect = dialect;
    this.commands = List.of(commands);
  }

  boolean isProgram() {
    return !dialect.isEmpty();
  }

  String control() {
    return this == ISO ? KLARTEXT.dialect : dialect;
  }
}
