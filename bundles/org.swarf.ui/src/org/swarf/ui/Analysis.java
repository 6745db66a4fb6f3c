package org.swarf.ui;

import java.util.List;
import org.swarf.engine.Toolpath;
import org.swarf.station.Landmark;
import org.swarf.station.Outcome;

/** One finished run of an open program. */
public record Analysis(Outcome outcome, Toolpath toolpath, List<Landmark> landmarks) {}
