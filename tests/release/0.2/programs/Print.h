/* As much of Arduino's Print as a printer and its user need. */
#ifndef Print_h
#define Print_h
#include <stdint.h>
#include <stdio.h>
#include <string.h>

class Print
{
  public:
    int getWriteError() { return write_error; }
    void clearWriteError() { setWriteError(0); }
    virtual size_t write(uint8_t) = 0;
    virtual size_t write(const uint8_t *buffer, size_t size)
    {
        size_t count = 0;
        while (count < size && write(buffer[count]))
            count++;
        return count;
    }
    size_t write(const char *text) { return write((const uint8_t *)text, strlen(text)); }
    size_t print(const char *text) { return write(text); }
    size_t print(double number)
    {
        char text[32];
        snprintf(text, sizeof text, "%.2f", number);
        return write(text);
    }
    size_t println(const char *text)
    {
        const size_t count = write(text);
        return count + write("\r\n");
    }
    virtual void flush() {}

  protected:
    void setWriteError(int error = 1) { write_error = error; }

  private:
    int write_error = 0;
};
#endif
