package sonde.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names a Declarative Services component, so that a study can choose it.
 *
 * <p>Where two plug-ins of one kind share a name, the higher {@code service.ranking} wins, and then the bundle
 * installed last. A plug-in declares its {@link Settings} with Metatype's {@code @Designate}.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SondePlugin {
    /** Makes the service properties {@code sonde.name} and {@code sonde.description}. */
    String PREFIX_ = "sonde.";

    /** What users type: lower case, with hyphens between words. */
    String name();

    /** One line for {@code sonde list}. */
    String description();
}
