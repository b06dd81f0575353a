/* The table in which the runtime looks characters up. firmware/common/find.h searches it.
 *
 * It is groups in the order of their keys, and then FF FF. A group is its first key in two bytes,
 * the length of its entries, and the entries. An entry begins with a byte whose upper half is the
 * number of bytes that follow, and whose lower half is how far on the next entry's key is, or 0.
 * That number also says what they are:
 *
 *   1       a code, or 0 for a character that takes no cell
 *   2       two codes; or for a canvas, if the first is below 10, the symbol of a drawing
 *   3       a run: a code; how many more keys it covers; FF if their codes count up, else 0
 *   4       an alias: unused; how many more keys it covers; the key that the first stands for
 *   6 or 8  a drawing: the code to fall back on, and its dots as one stream of bits
 *
 * Printable ASCII that is not in the table is its own code. */
#ifndef LF_RUNTIME_TABLE_H
#define LF_RUNTIME_TABLE_H

#include "plan/texts/repertoire.h"
#include "write/firmware/c/c_writer.h"

/* Writes name_table, an entry a line. */
lf_status lf_c_put_runtime_table(lf_c_writer *c, const lf_repertoire *repertoire);

#endif
