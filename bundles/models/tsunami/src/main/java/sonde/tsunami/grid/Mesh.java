package sonde.tsunami.grid;

import sonde.api.model.Point;

/** Cells of longitude and latitude, numbered row by row from the south-west. */
public record Mesh(Axis longitudes, Axis latitudes) {
    public int columns() {
        return longitudes.count();
    }

    public int rows() {
        return latitudes.count();
    }

    public int size() {
        return columns() * rows();
    }

    public int cell(int row, int column) {
        return row * columns() + column;
    }

    /** The cell that holds a place, or else the nearest. */
    public int cellAt(Point place) {
        return cell(latitudes.cellAt(place.y()), longitudes.cellAt(place.x()));
    }

    public Point centre(int cell) {
        return new Point(longitudes.centre(cell % columns()), latitudes.centre(cell / columns()));
    }

    public Point southWest() {
        return new Point(longitudes.start(), latitudes.start());
    }

    public Point northEast() {
        return new Point(longitudes.end(), latitudes.end());
    }

    /** The same place, with its longitude on this mesh's turn: -125 becomes 235 on a mesh from 230 to 240. */
    public Point local(Point place) {
        return new Point(Earth.longitudeNear(place.x(), longitudes.middle()), place.y());
    }

    public boolean contains(Point place) {
        return longitudes.contains(local(place).x()) && latitudes.contains(place.y());
    }

    /** The corners, as a message shows them. */
    public String extent() {
        return Earth.text(southWest()) + " to " + Earth.text(northEast());
    }
}
