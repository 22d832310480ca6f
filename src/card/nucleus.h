/* Nuclei by their particle code, 10LZZZAAAI. */
#ifndef SWING_CARD_NUCLEUS_H
#define SWING_CARD_NUCLEUS_H

/* 1 for a beam that is no nucleus. */
int nucleons_in(int id);

#endif
