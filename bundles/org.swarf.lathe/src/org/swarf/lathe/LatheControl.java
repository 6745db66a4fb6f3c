package org.swarf.lathe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.swarf.catalog.Catalog;
import org.swarf.control.ContourBlocks;
import org.swarf.control.Control;
import org.swarf.control.Machine;
import org.swarf.control.Run;
import org.swarf.control.ToolCrib;
import org.swarf.control.Watch;
import org.swarf.din.DinLanguage;
import org.swarf.engine.Drive;
import org.swarf.engine.Dynamics;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Vec3;
import org.swarf.model.Language;
import org.swarf.model.Program;

/** What the lathe controls share. They differ in their catalogs and in how their programs look. */
public abstract class LatheControl implements Control, ToolCrib {
  private static final Pattern BLOCK = Pattern.compile("(?im)^[ \\t/]*+(?:N *\\d+ *[GTM#]|G\\d+ )");
  private static final Pattern NAME = Pattern.compile("(?im)^\\s*+%.*\\.ncs?\\b");

  private final String id;
  private final String title;
  private final Catalog catalog;
  private final Language language;
  private final Pattern ownKeywords;

  /** A program that has one of the section words is for this control; null if it has none. */
  LatheControl(String id, String title, String sectionWords) {
    this.id = id;
    this.title = title;
    catalog = Catalog.of(id);
    language = new DinLanguage(catalog);
    ownKeywords =
        sectionWords == null ? null : Pattern.compile("(?im)^[ \\t]*+(?:" + sectionWords + ")\\b");
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String toolFile() {
    return "tools.csv";
  }

  @Override
  public List<Map<String, String>> toolRows(String text) throws IOException {
    return new ToolList(Path.of(toolFile()), text).cells();
  }

  @Override
  public Family family() {
    return Family.LATHE;
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public int recognise(String fileName, String head) {
    if (ownKeywords != null) {
      return ownKeywords.matcher(head).find() ? 90 : 0;
    }
    return NAME.matcher(head).find()
        ? 80
        : BLOCK.matcher(head).find() ? 40 : fileName.matches("(?i).*\\.ncs?") ? 20 : 0;
  }

  @Override
  public Machine builtInMachine() {
    Dynamics dynamics =
        Dynamics.of(new Drive(10_000, 4000, 80_000), new Drive(36_000, 3000, 30_000), 0.01, 1.5);
    return new Machine(true, dynamics, 4000, new Vec3(150, 0, 150), Vec3.ZERO, Machine.UNLIMITED);
  }

  @Override
  public ContourBlocks contourAt(Program program, int block) throws GeometryException {
    return new DinContours(program, catalog).at(block);
  }

  @Override
  public void run(Run run, Watch watch) throws IOException {
    new Lathe(run, run.program(), language, catalog, watch, ownKeywords != null).interpreter.run();
  }
}
