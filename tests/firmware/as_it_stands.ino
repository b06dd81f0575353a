// The C++ of firmware/, as it stands. Kinds that have the same names get namespaces.
#include <LiquidCrystal.h>
#include <stdarg.h>

#include "sample/settings.h"

#include "common/driver.h"
#include "common/tall.hpp"
#include "common/wrapped.hpp"

namespace icons
{
#include "icons/icons.hpp"
}

#include "banks/animation.hpp"
#include "banks/messages.hpp"
#include "banks/pictures.hpp"
#include "runtime/printer.hpp"

namespace canvas
{
#include "canvas/lcd.hpp"
}

#if WITH_DRIVER
template class name_printer<LiquidCrystal>;
#endif
