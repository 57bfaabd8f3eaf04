package sonde.it.felix;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Prints how many tests ran inside Felix, which bnd writes only to its XML report. */
public final class Tally extends SummaryGeneratingListener implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        context.registerService(TestExecutionListener.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        super.testPlanExecutionFinished(plan);
        TestExecutionSummary summary = getSummary();
        System.out.printf(
                "%d tests ran inside Felix.%nFelix: %d passed, %d failed, %d skipped%n",
                summary.getTestsSucceededCount() + summary.getTestsFailedCount(),
                summary.getTestsSucceededCount(),
                summary.getTotalFailureCount(),
                summary.getTestsSkippedCount() + summary.getTestsAbortedCount());
    }
}
