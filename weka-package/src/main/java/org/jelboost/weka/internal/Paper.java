package org.jelboost.weka.internal;

import weka.core.TechnicalInformation;

/**
 * A paper to cite. The constants are those that several classes share.
 *
 * @param authors separated by "and"
 * @param year empty if the paper shows none
 */
public record Paper(String authors, String title, String year) {
  public static final Paper PROBIT =
      new Paper(
          "Songfeng Zheng and Weixiang Liu",
          "Functional gradient ascent for Probit regression",
          "2012");
  public static final Paper QUANTILE =
      new Paper(
          "Songfeng Zheng",
          "Gradient descent algorithms for quantile regression with smooth approximation",
          "2011");
  public static final Paper LEAST_SQUARES =
      new Paper(
          "Jerome H. Friedman",
          "Greedy function approximation: a gradient boosting machine",
          "2001");
  public static final Paper CONDITIONAL_RISK =
      new Paper(
          "Zhi Xiao and Zhe Luo and Bo Zhong and Xin Dang",
          "Robust and efficient boosting method using the conditional risk",
          "");

  public TechnicalInformation reference() {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.ARTICLE);
    paper.setValue(TechnicalInformation.Field.AUTHOR, authors);
    paper.setValue(TechnicalInformation.Field.TITLE, title);
    if (!year.isEmpty()) {
      paper.setValue(TechnicalInformation.Field.YEAR, year);
    }
    return paper;
  }
}
