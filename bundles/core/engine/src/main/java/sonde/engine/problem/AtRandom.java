package sonde.engine.problem;

import java.util.List;
import sonde.api.result.RandomDesigns;

/** Random designs, in their own figures and as gains. */
public record AtRandom(RandomDesigns designs, List<RandomDesigns.Spread> gains) {}
