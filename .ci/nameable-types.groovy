// For japicmp in api-check. A type nested in an interface is always marked public, but no program
// can name it if a type around it is hidden, so it is not part of the API.
import javassist.Modifier

def isHidden(type) {
  type != null && (Modifier.isPackage(type.modifiers) || Modifier.isPrivate(type.modifiers)
      || isHidden(type.declaringClass))
}

jApiClasses.removeIf { it.oldClass.isPresent() && isHidden(it.oldClass.get().declaringClass) }
return jApiClasses
