package sonde.answer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sonde.api.Settings;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Approach;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Ceiling;
import sonde.api.result.Exceedance;
import sonde.api.result.Gains;
import sonde.api.result.LearningPoint;
import sonde.api.result.Measure;
import sonde.api.result.Payoff;
import sonde.api.result.Quantiles;
import sonde.api.result.RandomDesigns;
import sonde.api.result.Reading;
import sonde.api.result.Realizations;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.api.result.Words;

/** The one implementation of {@link Result}. Writers share it, so none may change its lists. */
public record ResultValue(Findings findings, Circumstances circumstances, List<String> warnings, List<String> notes)
        implements Result {
    @Override
    public String command() {
        return circumstances.command();
    }

    @Override
    public Approach approach() {
        return findings.approach();
    }

    @Override
    public Realizations realizations() {
        return circumstances.realizations();
    }

    @Override
    public SiteMap sites() {
        return circumstances.sites();
    }

    @Override
    public SiteDetails siteDetails() {
        return circumstances.siteDetails();
    }

    @Override
    public @Nullable Measure measure() {
        return findings.measure();
    }

    @Override
    public double priorTrace() {
        return findings.priorTrace();
    }

    @Override
    public List<ScoredDesign> designs() {
        return findings.designs().stream().map(Findings.Judged::design).toList();
    }

    @Override
    public @Nullable RandomDesigns randomDesigns() {
        return findings.outlook().random();
    }

    @Override
    public @Nullable CandidateWorth candidateWorth() {
        return findings.outlook().candidates();
    }

    @Override
    public @Nullable Ceiling ceiling() {
        return findings.outlook().ceiling();
    }

    @Override
    public List<LearningPoint> learningCurve() {
        return List.copyOf(findings.learningCurve());
    }

    @Override
    public TargetSummary targets() {
        return findings.estimates().summary();
    }

    @Override
    public @Nullable ChainSummary chains() {
        return findings.chains();
    }

    @Override
    public List<String> verdict() {
        return new Verdict(findings, circumstances).all();
    }

    @Override
    public Settings settings() {
        return circumstances.settings();
    }

    @Override
    public List<Gains> gains() {
        return findings.designs().stream().map(Findings.Judged::gains).toList();
    }

    @Override
    public TargetSpread spread() {
        return findings.estimates().spread();
    }

    @Override
    public List<Reading> measured() {
        return findings.estimates().measured();
    }

    @Override
    public Words words() {
        return circumstances.words();
    }

    @Override
    public List<Exceedance> thresholds() {
        return findings.addenda().stream()
                .flatMap(each -> each.thresholds().stream())
                .toList();
    }

    @Override
    public @Nullable Quantiles quantiles() {
        return findings.addenda().stream()
                .map(Addendum::quantiles)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Payoff payoff() {
        return new Savings(findings.lead(), circumstances).payoff().orElse(null);
    }
}
