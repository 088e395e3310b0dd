// The header is valid C++, and its functions have C linkage there.
#include <memory>

#include <mmrs.h>

int main() {
    std::unique_ptr<mm_element, decltype(&mm_element_free)> g(mm_element_new(), mm_element_free);
    uint32_t order = 0;
    const bool ok = mm_parse(g.get(), "t_1") == MM_OK && mm_order(&order, g.get()) == MM_OK;
    return ok && order == 3 ? 0 : 1;
}
