package org.jelboost.weka.internal;

import weka.core.TechnicalInformation;

/** The papers that the classifiers and the filter cite. */
public enum Papers {
  PROBIT(
      "Songfeng Zheng and Weixiang Liu",
      "Functional gradient ascent for Probit regression",
      "2012"),
  QUANTILE(
      "Songfeng Zheng",
      "Gradient descent algorithms for quantile regression with smooth approximation",
      "2011"),
  CONDITIONAL_RISK(
      "Zhi Xiao and Zhe Luo and Bo Zhong and Xin Dang",
      "Robust and efficient boosting method using the conditional risk",
      ""),
  DENSITY_RATIO(
      "Xu Liu and Hongmei Jiang and Yong Zhou",
      "Local empirical likelihood inference for varying-coefficient density-ratio models based on case-control data",
      "2014"),
  SVDD("Songfeng Zheng", "A fast iterative algorithm for support vector data description", "2018");

  private final String authors;
  private final String title;
  private final String year;

  Papers(String authors, String title, String year) {
    this.authors = authors;
    this.title = title;
    this.year = year;
  }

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
