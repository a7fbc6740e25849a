package org.jelboost.cli.internal.page;

import java.util.List;
import org.jelboost.plots.internal.Plot;

/** Plots under a heading, with a caption that says how to read them. */
public record Section(String title, String caption, List<? extends Plot> plots) {}
