package sonde.workflow;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import sonde.study.Declaration;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Plugin;

/** A plug-in without a framework. */
public record PlainPlugin(
        Kind<?> kind,
        String name,
        Object service,
        Declaration declaration,
        int ranking,
        long serial,
        String code,
        AtomicInteger users)
        implements Plugin {
    @Override
    public String description() {
        return "";
    }

    @Override
    public String bundle() {
        return "test." + name;
    }

    @Override
    public String version() {
        return "1." + serial;
    }

    @Override
    public long bundleId() {
        return serial;
    }

    @Override
    public Optional<Object> acquire() {
        users.incrementAndGet();
        return Optional.of(service);
    }

    @Override
    public void release() {
        users.decrementAndGet();
    }
}
