package org.schurbench.reports.internal.statistics;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Least squares on the logarithm of a cost, with one observation for each size.
 *
 * <p>An error has two estimates: from the spread of the samples within each size, and from the
 * scatter of the sizes around the fitted curve. Where the scatter is the larger, the curve may not
 * be the right one, and the scatter alone counts. Otherwise both are noise, and are pooled.
 */
final class Regression {
  private final DoubleFunction<double[]> terms;
  private final List<Estimate> observed;
  private final RealMatrix pseudoInverse;
  private final int residualFreedom;
  private final double residualVariance;

  /** The terms must be independent over the curve's sizes, so there are no more than sizes. */
  Regression(List<Observation> curve, DoubleFunction<double[]> terms) {
    this.terms = terms;
    observed = curve.stream().map(Observation::logCost).toList();
    RealMatrix design =
        new Array2DRowRealMatrix(
            curve.stream().map(point -> terms.apply(point.size())).toArray(double[][]::new));
    pseudoInverse = new QRDecomposition(design).getSolver().getInverse();
    RealVector values =
        new ArrayRealVector(observed.stream().mapToDouble(Estimate::value).toArray());
    RealVector residuals = values.subtract(design.operate(pseudoInverse.operate(values)));
    residualFreedom = design.getRowDimension() - design.getColumnDimension();
    residualVariance =
        residualFreedom > 0 ? residuals.dotProduct(residuals) / residualFreedom : Double.NaN;
  }

  Estimate coefficient(int term) {
    return combine(pseudoInverse.getRow(term));
  }

  /** The fitted curve at any size. */
  Estimate at(double size) {
    return combine(pseudoInverse.preMultiply(terms.apply(size)));
  }

  private Estimate combine(double[] weights) {
    Estimate fromSamples = Estimate.weightedSum(weights, observed);
    RealVector vector = new ArrayRealVector(weights, false);
    double fromScatter = residualVariance * vector.dotProduct(vector);
    if (!(fromSamples.variance() > fromScatter)) {
      return new Estimate(fromSamples.value(), fromScatter, residualFreedom);
    }
    double freedom = fromSamples.freedom() + residualFreedom;
    double squares = fromSamples.variance() * fromSamples.freedom() + fromScatter * residualFreedom;
    return new Estimate(fromSamples.value(), squares / freedom, freedom);
  }
}
