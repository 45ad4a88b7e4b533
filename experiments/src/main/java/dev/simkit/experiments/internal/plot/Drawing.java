package dev.simkit.experiments.internal.plot;

import java.awt.Graphics2D;

/** A chart that can paint itself, at its own width or a greater one. */
public interface Drawing {
  int getWidth();

  int getHeight();

  void paint(Graphics2D graphics, int width, int height);
}
