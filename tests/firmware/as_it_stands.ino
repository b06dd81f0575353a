// The C++ of firmware/, as it stands. Icons and banks both have a name_load, so one gets a
// namespace.
#include <LiquidCrystal.h>
#include <stdarg.h>

#include "sample/settings.h"

#include "common/driver.h"
#include "common/tall.hpp"

namespace icons
{
#include "icons/icons.hpp"
}

#include "banks/animation.hpp"
#include "banks/messages.hpp"
#include "banks/pictures.hpp"
#include "runtime/printer.hpp"

#if WITH_DRIVER
template class name_printer<LiquidCrystal>;
#endif
