/* Pictures, or an animation, as a C header. */
#ifndef LF_PICTURES_C_H
#define LF_PICTURES_C_H

#include "format/format.h"
#include "plan/picture.h"

lf_status lf_write_pictures_c(lf_buffer *out, const lf_pictures *pictures, const lf_origin *origin);

#endif
