/* The names of a build's languages, sections and messages. */
#ifndef LF_MESSAGE_NAMES_H
#define LF_MESSAGE_NAMES_H

#include "write/firmware/build.h"

/* With banks a message has several macros; on a canvas an ID, and perhaps a function. */
typedef enum { LF_NAMES_OF_BANKS, LF_NAMES_OF_CANVAS } lf_naming;

/* Two names that the user gave must not clash. One made from a text gets a number if it would. */
lf_status lf_name_messages(lf_context *ctx, const lf_bundle *bundle, lf_naming naming,
                           lf_build *build);

#endif
