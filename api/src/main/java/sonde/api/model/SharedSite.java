package sonde.api.model;

/**
 * Where several sensors may stand, such as a borehole or a mast: the candidates' column {@code site}.
 *
 * @param cost is paid once by a design that has any sensor there, unless one of them exists already
 * @since 1.2
 */
public record SharedSite(String name, double cost) {}
