// Narrows japicmp's comparison, `jApiClasses`, to what the last release promised.
//
// japicmp's own exclusion by annotation will not do: it also heeds the new annotations, so marking
// something @Internal would hide a break. Here only the release's annotations count.

import japicmp.model.JApiChangeStatus
import javassist.ClassPool
import javassist.CtClass
import javassist.Modifier

final String INTERNAL = 'dev.graphscout.graph.core.Internal'

// japicmp's class pool mixes both versions, so the release gets a pool of its own.
def release = new ClassPool(false)
new File(System.getProperty('maven.multiModuleProjectDirectory'), 'target/baseline')
    .eachFileMatch(~/.*\.jar/) { release.appendClassPath(it.path) }

def isInternal = { String name ->
  CtClass type = release.getOrNull(name)
  if (type == null) {
    return false
  }
  for (CtClass outer = type; outer != null; outer = outer.declaringClass) {
    boolean visible = Modifier.isPublic(outer.modifiers) || Modifier.isProtected(outer.modifiers)
    if (!visible || outer.hasAnnotation(INTERNAL)) {
      return true
    }
  }
  return release.getOrNull(type.packageName + '.package-info')?.hasAnnotation(INTERNAL) ?: false
}

def wasMarked = { Optional old -> old.present && old.get().hasAnnotation(INTERNAL) }

// The plugin ignores the list that is returned, so its own is changed in place.
jApiClasses.removeIf { !it.oldClass.present || isInternal(it.fullyQualifiedName) }

// New members stay, marked or not: an abstract one breaks whoever implements the type.
jApiClasses.each { type ->
  type.constructors.removeIf { wasMarked(it.oldConstructor) }
  type.methods.removeIf { wasMarked(it.oldMethod) }
  type.fields.removeIf { wasMarked(it.oldFieldOptional) }
  type.interfaces.removeIf {
    it.changeStatus == JApiChangeStatus.REMOVED && isInternal(it.fullyQualifiedName)
  }
}

return jApiClasses
