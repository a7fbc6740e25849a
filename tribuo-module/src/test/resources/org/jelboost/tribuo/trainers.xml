<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="untouched" type="org.jelboost.tribuo.ProbitBoostTrainer"/>
  <component name="quantiles" type="org.jelboost.tribuo.QuantileBoostTrainer">
    <property name="preset" value="PUBLISHED"/>
    <property name="rounds" value="20"/>
    <property name="weakLearner" value="TREE"/>
    <property name="maxDepth" value="2"/>
    <property name="seed" value="7"/>
    <propertylist name="quantiles">
      <item>0.25</item>
      <item>0.75</item>
    </propertylist>
  </component>
  <component name="cart" type="org.tribuo.classification.dtree.CARTClassificationTrainer">
    <property name="maxDepth" value="2"/>
  </component>
  <component name="wrong-weak-trainer" type="org.jelboost.tribuo.ProbitBoostTrainer">
    <property name="weakTrainer" value="cart"/>
  </component>
  <component name="two-weak-learners" type="org.jelboost.tribuo.CbAdaBoostTrainer">
    <property name="weakTrainer" value="cart"/>
    <property name="weakLearner" value="TREE"/>
  </component>
  <component name="bad-shrinkage" type="org.jelboost.tribuo.ProbitBoostTrainer">
    <property name="shrinkage" value="1.5"/>
  </component>
  <component name="stray-degree" type="org.jelboost.tribuo.SvddTrainer">
    <property name="degree" value="3"/>
  </component>
</config>
