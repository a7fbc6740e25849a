package org.jelboost.tribuo;

/** The type of an exported graph's input. Its output is float in either case. */
public enum OnnxInput {
  /**
   * As in Tribuo's own graphs. A value of up to seven significant digits reaches the leaf that it
   * reaches in Java.
   */
  FLOAT,

  /**
   * Every value reaches the leaf that it reaches in Java. The runtime must have version 3 of the
   * operator set {@code ai.onnx.ml}.
   */
  DOUBLE
}
