#include "nucleus.h"

#include <stdlib.h>

enum { FIRST_NUCLEUS = 1000000000 };

int nucleons_in(int id)
{
    return abs(id) > FIRST_NUCLEUS ? abs(id) / 10 % 1000 : 1;
}
