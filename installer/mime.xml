<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nearscan">
    <comment>NearScan project</comment>
    <comment xml:lang="fr">Projet NearScan</comment>
    <comment xml:lang="de">NearScan-Projekt</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="nearscan"/>
    <glob pattern="*.nearscan"/>
  </mime-type>
</mime-info>
