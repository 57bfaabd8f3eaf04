package sonde.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells by its name whether a coordinate system is in degrees. */
final class CoordinateSystems {
    private static final int LONGEST = 200;

    /** As in EPSG:4326, urn:ogc:def:crs:EPSG:6.6:4326 and opengis.net/def/crs/EPSG/0/4326. The first is the horizontal one. */
    private static final Pattern CODE = Pattern.compile("(?i)(EPSG|ESRI)\\D++(?:[\\d.]++[:/])?(\\d{1,9})");

    private static final Pattern NAMED =
            Pattern.compile("(?i)CRS:?(?:84|83|27)h?$|^\\s*+GEOGCR?S\\[|\\+proj=(?:longlat|latlong)");

    /**
     * The geographic systems in degrees, and the compound ones made of them, in version 13.102 of IOGP's EPSG Dataset.
     * A range spans codes of other things, but of no system in metres, feet or grads.
     */
    private static final String EPSG = """
            3819-3824 3888-3889 3906 4001-4025 4027-4036 4040-4047 4052-4055 4074-4081 4120-4216 4218-4388 4463-4466
            4469-4470 4472 4475-4483 4490 4555-4558 4600-4646 4657-4765 4801-4806 4808-4809 4813-4815 4817-4818 4820
            4823-4824 4883-4900 4903-5013 5132 5228-5233 5245-5246 5251-5252 5263-5264 5323-5324 5340-5342 5353-5354
            5359-5360 5364-5365 5370-5381 5392-5393 5451 5464 5467 5488-5489 5498-5500 5524-5527 5545-5546 5560-5561
            5592-5593 5628 5681 5830 5885-5886 5942 6134-6135 6144 6207 6310-6311 6318-6325 6349 6364-6365 6649
            6667-6668 6696-6700 6705-6706 6782-6783 6881-6883 6892 6894 6917 6979-6983 6986-6990 7034-7042 7072-7073
            7084-7088 7133-7139 7372-7373 7404 7406 7408-7410 7414 7423 7657-7686 7797-7798 7816 7843-7844 7880-7881
            7885-7886 7900-7931 8042-8043 8085-8086 8231-8255 8349-8351 8360 8399-8431 8449 8542-8545 8684-8685
            8694-8699 8817-8818 8860-8902 8906-8907 8916-8949 8972-9019 9053-9140 9147-9148 9152-9153 9183-9184 9248
            9251 9253 9267 9286-9294 9299 9308-9309 9332-9333 9364 9372 9379-9384 9403 9422-9453 9462-9470 9474-9475
            9500-9547 9656-9657 9695-9696 9701-9707 9723-9739 9754-9758 9763 9776-9785 9866 9871 9883-9893 9907 9924
            9939 9948-9950 9964 9969 9974 9989-10158 10175-10178 10185 10191 10196 10204 10209 10214 10219 10224 10229
            10237 10245 10249 10252 10256 10260 10265 10268 10272 10277 10283-10284 10293-10305 10307-10312
            10318-10328 10345-10414 10468 10474-10475 10486-10488 10507 10545-10571 10605-10606 10623 10628
            10635-10639 10643-10644 10651-10659 10670-10673 10679-10686 10689-10692 10724-10725 10735-10742 10758
            10761-10762 10765 10780-10785 10790-10791 10799-10800 10806-10807 10826-10831 10839-10849 10860
            10865-10898 10904 10909-10910 10920 10940-10941 10951-10968 10992-10993 10997-11000 11008-11009
            11030-11113 11119-11134 11158-11163 11188-11215 11223-11226 11274 11307-11318 11383-11385 11392-11399
            11447-11453 11461 11466 11472-11473 11484-11895 12215-12248 20001 20033-20041 20043-20046
            """;

    private static final String ESRI = "37001-37260 104000-104999";

    private CoordinateSystems() {}

    static boolean isInDegrees(String system) {
        String name = system.substring(0, Math.min(system.length(), LONGEST));
        Matcher code = CODE.matcher(name);
        if (NAMED.matcher(name).find()) {
            return true;
        }
        // A projected system's full text holds the code of the geographic one beneath it.
        return !name.contains("[")
                && code.find()
                && isListed(Integer.parseInt(code.group(2)), code.group(1).equalsIgnoreCase("EPSG") ? EPSG : ESRI);
    }

    private static boolean isListed(int code, String ranges) {
        return Arrays.stream(ranges.strip().split("\\s+"))
                .map(range -> range.split("-"))
                .anyMatch(ends -> Integer.parseInt(ends[0]) <= code && code <= Integer.parseInt(ends[ends.length - 1]));
    }
}
