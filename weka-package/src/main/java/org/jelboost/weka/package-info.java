/**
 * What a program needs beside the Weka classes: conversion of data, drift, and predicted quantiles.
 * The classifiers, the filter and the attribute evaluators live in Weka's own packages, where its
 * choosers look for them.
 */
@NullMarked
package org.jelboost.weka;

import org.jspecify.annotations.NullMarked;
