package org.example.exceedance;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RealizationSet;

/** Chooses the sensors with which the other runs vote wrongly on the fewest runs. */
@Component
@SondePlugin(name = "exceedance", description = "The fewest wrong answers to: is a target's size above a limit?")
@Designate(ocd = Question.Keys.class)
public final class Exceedance implements Criterion {
    /** Each run that is tried costs a pass over all of them. */
    private static final int MOST_TRIED = 300;

    @Override
    public Objective objective(JointGaussian gaussian, Settings settings) {
        RealizationSet runs = gaussian.realizations()
                .orElseThrow(() -> new InputException("The criterion exceedance needs an ensemble."));
        boolean[] answers = Question.answers(runs, settings);
        return sensors -> shareWrong(runs, runs.readings(sensors), answers);
    }

    /** Its designs are judged by the same question. */
    @Override
    public Settings metric(Settings settings) {
        return settings.with("name", WrongDecisions.NAME);
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }

    private static double shareWrong(RealizationSet runs, int[] readings, boolean[] answers) {
        double[][] clean = new double[answers.length][readings.length];
        double[][] noisy = new double[answers.length][readings.length];
        double[] noise = new double[readings.length];
        double[][] column = new double[answers.length][1];
        for (int j = 0; j < readings.length; j++) {
            noise[j] = runs.noiseCovariance(new int[] {readings[j]})[0][0];
            if (noise[j] == 0) {
                throw new InputException("The criterion exceedance needs a metric that takes noise.");
            }
            runs.readingValues().copyColumns(readings[j], 1, column);
            // Seeded by the reading, so that it has the same errors in every design.
            SplittableRandom random = new SplittableRandom(readings[j]);
            for (int run = 0; run < answers.length; run++) {
                clean[run][j] = column[run][0];
                noisy[run][j] = column[run][0] + Math.sqrt(noise[j]) * random.nextGaussian();
            }
        }
        double[] weights = runs.weights();
        Vote vote = new Vote(clean, noise, answers, weights);
        int tried = Math.min(answers.length, MOST_TRIED);
        double wrong = 0;
        double all = 0;
        for (int i = 0; i < tried; i++) {
            int run = (int) ((long) i * answers.length / tried);
            wrong += vote.decide(noisy[run], run) == answers[run] ? 0 : weights[run];
            all += weights[run];
        }
        return wrong / all;
    }
}
