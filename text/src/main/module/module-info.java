/** Turns the files that users give into bytes and text. It has no public API. */
module simkit.text {
  requires simkit.api;
  requires com.github.albfernandez.juniversalchardet;
  requires static org.jspecify;

  exports dev.simkit.text.internal;
}
