// For japicmp in api-check: drops the findings that no program could notice.
import javassist.Modifier

def isHidden(type) {
  type != null && (Modifier.isPackage(type.modifiers) || Modifier.isPrivate(type.modifiers)
      || isHidden(type.declaringClass))
}

// No released program names a type that the release lacks.
jApiClasses.removeIf { !it.oldClass.isPresent() }

// A type nested in an interface is always marked public, even if the interface is hidden.
jApiClasses.removeIf { it.oldClass.isPresent() && isHidden(it.oldClass.get().declaringClass) }

// No program extends a sealed class, so none has to implement a method that it comes to inherit.
jApiClasses
    .findAll { it.oldClass.isPresent() && it.oldClass.get().getAttribute('PermittedSubclasses') != null }
    .each { it.compatibilityChanges.removeIf { it.type.name() == 'METHOD_ABSTRACT_ADDED_IN_SUPERCLASS' } }

return jApiClasses
