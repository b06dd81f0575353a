cmake_minimum_required(VERSION 3.20)
project(panel C)

find_package(lcdfont REQUIRED)

add_executable(panel main.c)
lcdfont_add_header(panel panel.h
    COMMAND header
    OUTPUT_SOURCE panel.c
    SOURCES de.po pl.po
    OPTIONS --mask F00 --cgram --display 16x2)
